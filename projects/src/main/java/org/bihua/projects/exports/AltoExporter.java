package org.bihua.projects.exports;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.formats.labels.Alto;

/** ALTO 4, in pixels, beside each image: one block, and in each line one string that holds its glyphs. */
final class AltoExporter implements Exporter {
    private static final String NAMESPACE = "http://www.loc.gov/standards/alto/ns-v4#";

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
        excerpt.countWriterUnless(false, losses);
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Picture picture = Picture.of(excerpt);
        GreyImage image = picture.image();
        String file = excerpt.name() + ".png";
        XmlText xml = new XmlText("alto", NAMESPACE, "SCHEMAVERSION", "4.2");
        xml.open("Description").leaf("MeasurementUnit", "pixel");
        xml.open("sourceImageInformation").leaf("fileName", file).close().close();
        xml.open("Tags")
                .empty("LayoutTag", "ID", Alto.GLYPH_TAG, "LABEL", "one glyph")
                .close();
        xml.open("Layout")
                .open("Page", "ID", "p0", "PHYSICAL_IMG_NR", 1, "WIDTH", image.width(), "HEIGHT", image.height())
                .open("PrintSpace", placed(new Rectangle(image.width(), image.height()), "ID", "s0"))
                .open("TextBlock", placed(picture.boxOfAllLines(), "ID", "b0"));
        for (int i = 0; i < picture.lines().size(); i++) {
            Line line = picture.lines().get(i);
            xml.open("TextLine", placed(picture.boxOf(line), "ID", "l" + i));
            writeStrings(line, picture, xml);
            xml.close();
        }
        folder.write(excerpt.name() + ".xml", xml.finish());
        folder.write(file, image);
    }

    /** The schema gives a {@code Glyph} a length of 1, which some validators count in units of UTF-16. */
    private static void writeStrings(Line line, Picture picture, XmlText xml) {
        boolean asGlyphs =
                line.glyphs().stream().allMatch(glyph -> glyph.label().length() == 1);
        if (asGlyphs) {
            xml.open("String", placed(picture.boxOf(line), "CONTENT", Excerpt.textOf(line)));
        }
        for (AnnotatedGlyph glyph : line.glyphs()) {
            Rectangle box = picture.boxOf(glyph);
            if (asGlyphs) {
                xml.empty("Glyph", placed(box, "CONTENT", glyph.label()));
            } else {
                xml.empty("String", placed(box, "CONTENT", glyph.label(), "TAGREFS", Alto.GLYPH_TAG));
            }
        }
        if (asGlyphs) {
            xml.close();
        }
    }

    private static Object[] placed(Rectangle box, String... attributes) {
        Stream<Object> place = Stream.of("HPOS", box.x, "VPOS", box.y, "WIDTH", box.width, "HEIGHT", box.height);
        return Stream.concat(Stream.of(attributes), place).toArray();
    }
}
