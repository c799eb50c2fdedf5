package org.bihua.projects.exports;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;

/** Tesseract's {@code .box}, beside each image: a row for each glyph, and one with a tab after each line. */
final class BoxExporter implements Exporter {
    /** Spaces part the columns, and that one word begins another kind of row. */
    private static final Pattern UNFIT = Pattern.compile("[\\p{IsWhite_Space}\\p{Cc}]|^WordStr$");

    @Override
    public Grain grain() {
        return Grain.LINE;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        return UNFIT.matcher(glyph.label()).find() ? Optional.of(Loss.Kind.UNFIT_LABEL) : Optional.empty();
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
        StringBuilder rows = new StringBuilder();
        for (Line line : picture.lines()) {
            line.glyphs().forEach(glyph -> rows.append(row(glyph.label(), picture.boxOf(glyph), image)));
            Rectangle box = picture.boxOf(line);
            rows.append(row("\t", new Rectangle(box.x + box.width - 1, box.y + box.height - 1, 1, 1), image));
        }
        folder.write(excerpt.name() + ".box", rows.toString());
        folder.write(excerpt.name() + ".png", image);
    }

    /** Left, bottom, right and top, from the image's bottom left, and the page. */
    private static String row(String label, Rectangle box, GreyImage image) {
        int top = image.height() - box.y;
        return label + " " + box.x + " " + (top - box.height) + " " + (box.x + box.width) + " " + top + " 0\n";
    }
}
