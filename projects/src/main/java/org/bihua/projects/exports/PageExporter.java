package org.bihua.projects.exports;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;

/** PAGE XML of 2019, beside each image: one region, and in each line one word that holds its glyphs. */
final class PageExporter implements Exporter {
    private static final String NAMESPACE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15";

    @Override
    public Grain grain() {
        return Grain.LINE_OR_TEXT;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        return XmlText.objectionTo(glyph);
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countStrokes(losses);
        excerpt.countOutlines(losses);
        excerpt.countWriterUnless(XmlText.allows(excerpt.writer()), losses);
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Picture picture = Picture.of(excerpt);
        GreyImage image = picture.image();
        String file = excerpt.name() + ".png";
        XmlText xml = new XmlText("PcGts", NAMESPACE);
        xml.open("Metadata")
                .leaf("Creator", "Bihua Studio")
                .leaf("Created", folder.time().toString())
                .leaf("LastChange", folder.time().toString());
        if (!excerpt.writer().isEmpty() && XmlText.allows(excerpt.writer())) {
            xml.empty("MetadataItem", "type", "author", "name", "writer", "value", excerpt.writer());
        }
        xml.close().open("Page", "imageFilename", file, "imageWidth", image.width(), "imageHeight", image.height());
        writeCoords(picture.boxOfAllLines(), xml.open("TextRegion", "id", "r0"));
        for (int i = 0; i < picture.lines().size(); i++) {
            writeLine(picture, i, xml);
        }
        writeText(picture.lines().stream().map(Excerpt::textOf).collect(Collectors.joining("\n")), xml);
        folder.write(excerpt.name() + ".xml", xml.finish());
        folder.write(file, image);
    }

    private static void writeLine(Picture picture, int index, XmlText xml) {
        Line line = picture.lines().get(index);
        String id = "l" + index;
        String direction = line.layout() == Layout.VERTICAL ? "top-to-bottom" : "left-to-right";
        Rectangle box = picture.boxOf(line);
        writeCoords(box, xml.open("TextLine", "id", id, "readingDirection", direction));
        if (!line.glyphs().isEmpty()) {
            writeCoords(box, xml.open("Word", "id", id + "w"));
            for (int i = 0; i < line.glyphs().size(); i++) {
                AnnotatedGlyph glyph = line.glyphs().get(i);
                writeCoords(picture.boxOf(glyph), xml.open("Glyph", "id", id + "g" + i));
                writeText(glyph.label(), xml).close();
            }
            writeText(line.text(), xml).close();
        }
        writeText(Excerpt.textOf(line), xml).close();
    }

    private static void writeCoords(Rectangle box, XmlText xml) {
        String points = Picture.cornersOf(box).stream()
                .map(corner -> corner.get(0) + "," + corner.get(1))
                .collect(Collectors.joining(" "));
        xml.empty("Coords", "points", points);
    }

    private static XmlText writeText(String text, XmlText xml) {
        return xml.open("TextEquiv").leaf("Unicode", text).close();
    }
}
