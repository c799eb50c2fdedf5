package org.bihua.projects.formats.jsonl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Element;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.jspecify.annotations.Nullable;

/** Writes all that is known about a sample as one line for {@link Jsonl} to read. */
public final class SampleJson {
    /** What a reader takes for a sign of GBK, for a byte-order mark or for damage. Escaped, it is none of those. */
    private static final Pattern MISLEADING = Pattern.compile("[\\u007F-\\u07FF\\u200B\\u2028\\u2029\\uFEFF\\uFFFD]");

    private final Handwriting handwriting;

    private SampleJson(Handwriting handwriting) {
        this.handwriting = handwriting;
    }

    /**
     * The line, without its end.
     *
     * @param image where the caller has put a scan's pixels, from the folder of the file; not used for ink
     */
    public static String of(Sample sample, String split, String image) {
        Origin origin = sample.origin();
        ObjectNode json = object().put("bihua", Jsonl.VERSION)
                .put("source", origin.source())
                .put("index", origin.index())
                .put("writer", origin.writer())
                .put("synthesised", origin.synthesised())
                .put("split", split)
                .put("text", sample.annotation().text());
        if (sample.handwriting() instanceof Scan scan) {
            json.put("image", image)
                    .put("width", scan.image().width())
                    .put("height", scan.image().height());
        } else {
            json.set("strokes", list(((Ink) sample.handwriting()).strokes(), SampleJson::stroke));
        }
        new SampleJson(sample.handwriting()).put(sample.annotation(), json);
        return MISLEADING
                .matcher(json.toString())
                .replaceAll(
                        match -> String.format("\\\\u%04X", (int) match.group().charAt(0)));
    }

    private void put(Annotation annotation, ObjectNode json) {
        json.put("language", Field.wordFor(annotation.language())).set("lines", list(annotation.lines(), this::line));
        if (!annotation.noise().isEmpty()) {
            json.put("noise", Runs.of(annotation.noise()));
        }
        putIfAny(json, "review", annotation.review(), review -> signed(review.by())
                .put("state", Field.wordFor(review.state()))
                .put("remark", review.remark()));
    }

    private JsonNode line(Line line) {
        ObjectNode json = object().put("layout", Field.wordFor(line.layout())).put("ink", Runs.of(line.region()));
        putIfAny(
                json, "transcript", line.transcript(), text -> signed(text.by()).put("text", text.text()));
        return json.set("glyphs", list(line.glyphs(), this::glyph));
    }

    private JsonNode glyph(AnnotatedGlyph glyph) {
        ObjectNode json = object().put("label", glyph.label());
        json.set("box", box(handwriting.boundsOf(glyph.region())));
        if (handwriting instanceof Ink ink) {
            ink.strokeIndicesOf(glyph.region()).forEach(json.putArray("strokes")::add);
        }
        json.put("ink", Runs.of(glyph.region()));
        json.set("labelBy", provenance(glyph.labelBy()));
        json.set("boundaryBy", provenance(glyph.boundaryBy()));
        putIfAny(json, "confirmedBy", glyph.confirmedBy(), SampleJson::provenance);
        if (glyph.unseen()) {
            json.put("unseen", true);
        }
        putUnlessEmpty(json, "candidates", glyph.candidates(), candidate -> object().put("label", candidate.label())
                .put("confidence", (float) candidate.confidence()));
        putUnlessEmpty(json, "parts", glyph.makeup().parts(), part -> signed(part.by())
                .put("name", part.name())
                .put("ink", Runs.of(part.region())));
        putIfAny(json, "partDismissedBy", glyph.makeup().dismissedBy(), SampleJson::provenance);
        putIfAny(json, "code", glyph.makeup().coding(), SampleJson::coding);
        putIfAny(json, "flag", glyph.flag(), flag -> signed(flag.by())
                .put("kind", Field.wordFor(flag.kind()))
                .put("remark", flag.remark()));
        return json;
    }

    private static JsonNode coding(Coding coding) {
        Analysis analysis = coding.analysis();
        ObjectNode json = signed(coding.by())
                .put("spelling", coding.spelling().toString())
                .put("form", analysis.form().symbols());
        putIfAny(json, "typed", coding.typed(), typed -> json.textNode(typed.toString()));
        json.set("box", box(analysis.box()));
        json.set("cuts", numbers(analysis.cuts().stream().mapToDouble(Double::doubleValue)));
        return json.set("elements", list(analysis.elements(), SampleJson::element));
    }

    private static JsonNode element(Element element) {
        return object().put("type", Field.wordFor(element.type()))
                .put("part", element.part())
                .set(
                        "points",
                        numbers(element.points().stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))));
    }

    private static JsonNode provenance(Provenance by) {
        if (by instanceof Provenance.Model model) {
            ObjectNode json = object().put("model", model.version());
            return model.network().isEmpty() ? json : json.put("network", model.network());
        }
        if (by instanceof Provenance.Import file) {
            return object().put("file", file.file());
        }
        return by instanceof Provenance.Bulk bulk
                ? person(bulk.person()).put("threshold", bulk.threshold())
                : person((Provenance.Person) by);
    }

    private static ObjectNode person(Provenance.Person person) {
        return object().put("person", person.name()).put("time", person.time().toString());
    }

    private static JsonNode stroke(Stroke stroke) {
        ArrayNode xy = JsonNodeFactory.instance.arrayNode(2 * stroke.size());
        for (int i = 0; i < stroke.size(); i++) {
            xy.add(coordinate(stroke.x(i))).add(coordinate(stroke.y(i)));
        }
        return xy;
    }

    /** As a float, which takes half the digits of the double that equals it. */
    private static JsonNode coordinate(float value) {
        return isWhole(value)
                ? JsonNodeFactory.instance.numberNode((int) value)
                : JsonNodeFactory.instance.numberNode(value);
    }

    private static JsonNode box(Box box) {
        return numbers(DoubleStream.of(box.x(), box.y(), box.width(), box.height()));
    }

    private static JsonNode numbers(DoubleStream values) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        values.forEach(value -> list.add(isWhole(value) ? list.numberNode((int) value) : list.numberNode(value)));
        return list;
    }

    /** Negative zero is not: it would come back as another number, and so as another sample. */
    private static boolean isWhole(double value) {
        return Double.compare(value, (int) value) == 0;
    }

    private static ObjectNode signed(Provenance by) {
        return object().set("by", provenance(by));
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static <T> ArrayNode list(List<T> items, Function<T, JsonNode> form) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.stream().map(form).toList());
    }

    private static <T> void putIfAny(ObjectNode json, String name, @Nullable T value, Function<T, JsonNode> form) {
        if (value != null) {
            json.set(name, form.apply(value));
        }
    }

    private static <T> void putUnlessEmpty(ObjectNode json, String name, List<T> items, Function<T, JsonNode> form) {
        if (!items.isEmpty()) {
            json.set(name, list(items, form));
        }
    }
}
