package org.bihua.studio.shell;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Scan;

/** A folder of files to import. */
record SampleFolder(Path path) {
    /** Writes ink alone. */
    void ink(String name, Handwriting ink) {
        inkMl(name, (Ink) ink, List.of(), "");
    }

    /** Writes ink with its ground truth. */
    void ink(String name, LabelledSample sample) {
        inkMl(name, (Ink) sample.handwriting(), sample.lines().get(0).glyphs(), sample.writer());
    }

    /** Writes images one under the other, as one. */
    void image(String name, Handwriting... rows) {
        List<GreyImage> images =
                Stream.of(rows).map(row -> ((Scan) row).image()).toList();
        int width = images.stream().mapToInt(GreyImage::width).max().orElseThrow();
        BufferedImage page = new BufferedImage(
                width, images.stream().mapToInt(GreyImage::height).sum(), BufferedImage.TYPE_BYTE_GRAY);
        int top = 0;
        for (GreyImage image : images) {
            for (int pixel = 0; pixel < width * image.height(); pixel++) {
                int x = pixel % width;
                int y = pixel / width;
                page.getRaster()
                        .setSample(
                                x,
                                top + y,
                                0,
                                x < image.width()
                                        ? image.grey(x, y)
                                        : images.get(0).grey(0));
            }
            top += image.height();
        }
        try {
            ImageIO.write(
                    page,
                    "png",
                    Files.createDirectories(path).resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void text(String name, String content) {
        try {
            Files.writeString(Files.createDirectories(path).resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void inkMl(String name, Ink ink, List<LabelledGlyph> glyphs, String writer) {
        StringBuilder xml = new StringBuilder("<ink xmlns=\"http://www.w3.org/2003/InkML\">\n");
        if (!writer.isEmpty()) {
            xml.append("<annotation type=\"writer\">" + writer + "</annotation>\n");
        }
        for (int i = 0; i < ink.strokes().size(); i++) {
            Stroke stroke = ink.strokes().get(i);
            String points = IntStream.range(0, stroke.size())
                    .mapToObj(point -> String.format(Locale.ROOT, "%.2f %.2f", stroke.x(point), stroke.y(point)))
                    .collect(Collectors.joining(","));
            xml.append("<trace xml:id=\"t" + i + "\">" + points + "</trace>\n");
        }
        for (LabelledGlyph glyph : glyphs) {
            xml.append("<traceGroup><annotation type=\"truth\">" + glyph.label() + "</annotation>");
            ink.strokeIndicesOf(glyph.region()).forEach(i -> xml.append("<traceView traceDataRef=\"#t" + i + "\"/>"));
            xml.append("</traceGroup>\n");
        }
        text(name + ".inkml", xml + "</ink>\n");
    }
}
