package org.bihua.projects.formats.jsonl;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Element;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.engine.strokecode.Point;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.formats.input.Refusal;

/** Reads what {@link SampleJson} writes of an annotation, and refuses one that no edit could have made. */
final class AnnotationParser {
    private static final int BOX_NUMBERS = 4;

    private final int units;

    AnnotationParser(Handwriting handwriting) {
        units = handwriting instanceof Scan scan
                ? scan.image().width() * scan.image().height()
                : handwriting.writing().size();
    }

    Annotation annotation(Field sample) throws Refusal {
        Field lines = sample.get("lines");
        Field noise = sample.get("noise");
        Annotation annotation = new Annotation(
                lines.list(this::line),
                noise.exists() ? region(noise) : Region.EMPTY,
                sample.get("language").choice(Language.class),
                sample.get("review").orNull(AnnotationParser::review));
        lines.require(!annotation.lines().isEmpty(), "one line at least");
        requireApart(lines, annotation.lines().stream().map(Line::region).toList());
        noise.require(annotation.glyphsIn(annotation.noise()).isEmpty(), "ink that is in no glyph");
        return annotation;
    }

    private Line line(Field field) throws Refusal {
        Line line = new Line(
                region(field.get("ink")),
                field.get("layout").choice(Layout.class),
                field.get("glyphs").list(this::glyph),
                field.get("transcript")
                        .orNull(text -> new Transcript(text.get("text").text(), provenance(text.get("by")))));
        requireWithin(
                field.get("glyphs"),
                line.glyphs().stream().map(AnnotatedGlyph::region).toList(),
                line.region());
        return line;
    }

    private AnnotatedGlyph glyph(Field field) throws Refusal {
        Region ink = region(field.get("ink"));
        field.get("ink").require(!ink.isEmpty(), "one point or pixel at least");
        List<Part> parts = field.get("parts")
                .listOrEmpty(
                        part -> new Part(name(part.get("name")), region(part.get("ink")), provenance(part.get("by"))));
        requireWithin(field.get("parts"), parts.stream().map(Part::region).toList(), ink);
        return new AnnotatedGlyph(
                ink,
                name(field.get("label")),
                field.get("candidates")
                        .listOrEmpty(each -> new Candidate(
                                name(each.get("label")), each.get("confidence").fraction())),
                field.get("unseen").flag(),
                provenance(field.get("boundaryBy")),
                provenance(field.get("labelBy")),
                field.get("confirmedBy").orNull(AnnotationParser::provenance),
                new Makeup(
                        parts,
                        field.get("partDismissedBy").orNull(AnnotationParser::provenance),
                        field.get("code").orNull(AnnotationParser::coding)),
                field.get("flag").orNull(AnnotationParser::flag));
    }

    private Region region(Field field) throws Refusal {
        return Runs.parse(field, units);
    }

    private static Flag flag(Field field) throws Refusal {
        return new Flag(
                field.get("kind").choice(Flag.Kind.class), field.get("remark").text(), provenance(field.get("by")));
    }

    private static Review review(Field field) throws Refusal {
        return new Review(
                field.get("state").choice(Review.State.class),
                field.get("remark").text(),
                person(field.get("by")));
    }

    private static Coding coding(Field field) throws Refusal {
        double[] box = field.get("box").numbers();
        field.get("box").require(box.length == BOX_NUMBERS && box[2] >= 0 && box[3] >= 0, "x, y, width and height");
        Field symbols = field.get("form");
        GlyphForm form = GlyphForm.of(symbols.text()).orElseThrow(() -> symbols.wrong("there is no such form"));
        List<Double> cuts = Arrays.stream(field.get("cuts").numbers()).boxed().toList();
        List<Element> elements = field.get("elements").list(AnnotationParser::element);
        return new Coding(
                field.checked(() -> new Analysis(new Box(box[0], box[1], box[2], box[3]), form, cuts, elements)),
                field.get("typed").orNull(AnnotationParser::strokeCode),
                provenance(field.get("by")));
    }

    private static StrokeCode strokeCode(Field field) throws Refusal {
        String symbols = field.text();
        return field.checked(() -> StrokeCode.parse(symbols));
    }

    private static Element element(Field field) throws Refusal {
        ElementType type = field.get("type").choice(ElementType.class);
        int part = field.get("part").count();
        double[] xy = field.get("points").numbers();
        field.get("points").require(xy.length % 2 == 0, "pairs of x and y");
        List<Point> points = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
        return field.checked(() -> new Element(type, points, part));
    }

    private static Provenance provenance(Field field) throws Refusal {
        if (field.get("model").exists()) {
            Field network = field.get("network");
            return new Provenance.Model(field.get("model").count(), network.exists() ? network.text() : "");
        }
        if (field.get("file").exists()) {
            return new Provenance.Import(field.get("file").text());
        }
        Field threshold = field.get("threshold");
        return threshold.exists() ? new Provenance.Bulk(person(field), threshold.fraction()) : person(field);
    }

    private static Provenance.Person person(Field field) throws Refusal {
        return new Provenance.Person(
                field.get("person").text(), field.get("time").time());
    }

    private static String name(Field field) throws Refusal {
        field.require(!field.text().isEmpty(), "one character at least");
        return field.text();
    }

    private static void requireWithin(Field field, List<Region> regions, Region whole) throws Refusal {
        requireApart(field, regions);
        if (!Region.unionOf(regions).minus(whole).isEmpty()) {
            throw field.wrong("some of their ink lies outside what holds them");
        }
    }

    private static void requireApart(Field field, List<Region> regions) throws Refusal {
        if (Region.unionOf(regions).size()
                < regions.stream().mapToLong(Region::size).sum()) {
            throw field.wrong("two of them share ink");
        }
    }
}
