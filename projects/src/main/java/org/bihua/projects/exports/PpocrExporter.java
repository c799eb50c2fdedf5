package org.bihua.projects.exports;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Optional;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;

/** PaddleOCR's two lists: {@code Label.txt} of the lines on each image, and {@code rec_gt.txt} of those cut out. */
final class PpocrExporter implements Exporter {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A recognizer is shown lines with some paper around them. */
    private static final int MARGIN = 4;

    /** From this height to a width of 1, PaddleOCR takes a box for a column and turns it before reading. */
    private static final double COLUMN = 1.5;

    @Override
    public Grain grain() {
        return Grain.LINE_OR_TEXT;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        boolean breaksRow = glyph.label().chars().anyMatch(Character::isISOControl);
        return breaksRow ? Optional.of(Loss.Kind.UNFIT_LABEL) : Optional.empty();
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countStrokes(losses);
        excerpt.countWriterUnless(false, losses);
        for (Line line : excerpt.lines()) {
            losses.add(Loss.Kind.BOXES, line.glyphs().size() > 1 ? line.glyphs().size() : 0);
        }
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Picture picture = Picture.of(excerpt);
        ArrayNode boxes = JSON.createArrayNode();
        for (Line line : picture.lines()) {
            String crop = "crop_img/" + excerpt.name() + "_crop_" + boxes.size() + ".png";
            folder.write(crop, cropOf(line, picture));
            folder.append("rec_gt.txt", crop + "\t" + Excerpt.textOf(line) + "\n");
            ObjectNode box = boxes.addObject().put("transcription", Excerpt.textOf(line));
            box.set("points", JSON.valueToTree(Picture.cornersOf(picture.boxOf(line))));
            box.put("difficult", false);
        }
        // PPOCRLabel wants its list among the images, and their paths to begin with that folder's name.
        String file = "images/" + excerpt.name() + ".png";
        folder.write(file, picture.image());
        folder.append("images/Label.txt", file + "\t" + boxes + "\n");
    }

    /** A column is turned to the left, so that it too reads from left to right. */
    private static GreyImage cropOf(Line line, Picture picture) {
        Rectangle frame = Picture.frame(picture.scan(), Excerpt.inkOf(line), MARGIN);
        boolean turned = line.layout() == Layout.VERTICAL && frame.height >= COLUMN * frame.width;
        byte[] pixels = new byte[frame.width * frame.height];
        for (int y = 0; y < frame.height; y++) {
            for (int x = 0; x < frame.width; x++) {
                int to = turned ? (frame.width - 1 - x) * frame.height + y : y * frame.width + x;
                pixels[to] = (byte) picture.image().grey(frame.x + x, frame.y + y);
            }
        }
        return turned
                ? GreyImage.of(frame.height, frame.width, pixels)
                : GreyImage.of(frame.width, frame.height, pixels);
    }
}
