package org.bihua.studio.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.synth.Scribe;

/** Files of synthesised handwriting. */
final class Written {
    static final Scribe SCRIBE = Scribe.seeded(1);

    private static final int PAGE_WIDTH = 900;
    private static final int LINE_PITCH = 140;

    private Written() {}

    /** InkML in which each glyph is a labelled group. */
    static Path ink(Path file, String text, Layout layout) throws IOException {
        LabelledSample sample = SCRIBE.ink(text, layout);
        StringBuilder xml = new StringBuilder("<ink>");
        for (LabelledGlyph glyph : sample.lines().get(0).glyphs()) {
            xml.append("<traceGroup><annotation type='truth'>" + glyph.label() + "</annotation>");
            ((Ink) sample.handwriting()).strokesOf(glyph.region()).forEach(stroke -> xml.append(trace(stroke)));
            xml.append("</traceGroup>");
        }
        return Files.writeString(file, xml + "</ink>");
    }

    /** A PNG with a row for each text. */
    static Path page(Path file, String... texts) throws IOException {
        BufferedImage page =
                new BufferedImage(PAGE_WIDTH, LINE_PITCH * (texts.length + 1), BufferedImage.TYPE_BYTE_GRAY);
        page.createGraphics().fillRect(0, 0, page.getWidth(), page.getHeight());
        for (int row = 0; row < texts.length; row++) {
            GreyImage line = ((Scan) SCRIBE.image(texts[row], Layout.HORIZONTAL).handwriting()).image();
            page.getRaster().setDataElements(0, LINE_PITCH * row, line.width(), line.height(), line.pixels());
        }
        ImageIO.write(page, "png", file.toFile());
        return file;
    }

    private static String trace(Stroke stroke) {
        return IntStream.range(0, stroke.size())
                .mapToObj(i -> stroke.x(i) + " " + stroke.y(i))
                .collect(Collectors.joining(",", "<trace>", "</trace>"));
    }
}
