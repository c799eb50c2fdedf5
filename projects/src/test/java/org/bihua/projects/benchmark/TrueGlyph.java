package org.bihua.projects.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;

/** What the annotator sees in a line: a character, and the ink that is its own. */
record TrueGlyph(String label, Region region, Box box) {
    /** The usual bar for a box, as intersection over union. */
    private static final double OVERLAP = 0.7;

    static List<TrueGlyph> of(Sample sample, DevSet set) throws IOException {
        JsonNode glyphs = set.glyphsOf(sample.origin());
        List<Region> shares =
                sample.handwriting() instanceof Ink ink ? strokes(ink, glyphs) : pixels(sample, set, glyphs);
        return IntStream.range(0, glyphs.size())
                .mapToObj(i -> new TrueGlyph(glyphs.get(i).get("label").asText(), shares.get(i), boxOf(glyphs.get(i))))
                .toList();
    }

    /** Ink must have exactly the right strokes, and an image a box that is near enough. */
    boolean fits(Handwriting handwriting, Region other) {
        if (other.equals(region) || handwriting instanceof Ink) {
            return other.equals(region);
        }
        Box found = handwriting.boundsOf(other);
        double shared = Math.max(0, Math.min(box.right(), found.right()) - Math.max(box.x(), found.x()))
                * Math.max(0, Math.min(box.bottom(), found.bottom()) - Math.max(box.y(), found.y()));
        return shared >= OVERLAP * (box.width() * box.height() + found.width() * found.height() - shared);
    }

    private static List<Region> strokes(Ink ink, JsonNode glyphs) {
        return glyphs.valueStream()
                .map(glyph -> Region.unionOf(glyph.get("strokes")
                        .valueStream()
                        .map(stroke -> ink.regionOf(stroke.asInt()))
                        .toList()))
                .toList();
    }

    /** Boxes overlap, so their pixels are shared out as an import of PAGE XML shares them. */
    private static List<Region> pixels(Sample sample, DevSet set, JsonNode glyphs) throws IOException {
        Path folder = Files.createTempDirectory("bihua");
        Files.copy(set.fileOf(sample.origin()), folder.resolve("line.png"));
        Files.writeString(
                folder.resolve("line.xml"), pageXml(sample.handwriting().extent(), glyphs));
        List<Region> shares = new ArrayList<>();
        SampleFiles.read(List.of(folder), SampleKind.LINE, Labels.ALL, new SampleListener() {
            @Override
            public void sample(SourceSample read) {
                ((Truth.Lines) read.truth())
                        .lines().get(0).glyphs().stream()
                                .map(LabelledGlyph::region)
                                .forEach(shares::add);
            }

            @Override
            public void failure(Failure failure) {
                throw new IllegalStateException(sample.origin() + ": " + failure);
            }
        });
        ScratchProject.delete(folder);
        return shares;
    }

    private static String pageXml(Box extent, JsonNode glyphs) {
        StringBuilder xml = new StringBuilder("<PcGts><Page imageFilename='line.png'><TextRegion><TextLine>");
        xml.append(coords(extent)).append("<Word>");
        glyphs.forEach(glyph -> xml.append("<Glyph>")
                .append(coords(boxOf(glyph)))
                .append("<TextEquiv><Unicode>?</Unicode></TextEquiv></Glyph>"));
        return xml.append("</Word></TextLine></TextRegion></Page></PcGts>").toString();
    }

    private static String coords(Box box) {
        return String.format(
                Locale.ROOT,
                "<Coords points='%1$.0f,%2$.0f %3$.0f,%2$.0f %3$.0f,%4$.0f %1$.0f,%4$.0f'/>",
                box.x(),
                box.y(),
                box.right() - 1,
                box.bottom() - 1);
    }

    private static Box boxOf(JsonNode glyph) {
        JsonNode box = glyph.path("box");
        return new Box(
                box.path(0).asDouble(),
                box.path(1).asDouble(),
                box.path(2).asDouble(),
                box.path(3).asDouble());
    }
}
