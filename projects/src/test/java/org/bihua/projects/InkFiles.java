package org.bihua.projects;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.synth.Scribe;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.imports.ImportReport;
import org.bihua.projects.store.QueueQuery;

/** Makes handwriting, and the files that hold it. */
public final class InkFiles {
    private InkFiles() {}

    /** One line as an imaginary writer writes it. */
    public static LabelledSample written(long writer, String text, Layout layout) {
        return written(writer, text, layout, Medium.INK);
    }

    public static LabelledSample written(long writer, String text, Layout layout, Medium medium) {
        Scribe scribe = Scribe.seeded(writer);
        LabelledSample sample = medium == Medium.INK ? scribe.ink(text, layout) : scribe.image(text, layout);
        return signed(sample, "writer " + writer);
    }

    /** A row of scrawls of two strokes each, for tests in which no model reads. No two seeds give the same. */
    public static LabelledSample scrawled(long seed, String text) {
        Random random = new Random(seed);
        List<String> labels = text.codePoints().mapToObj(Character::toString).toList();
        Ink ink = Ink.of(IntStream.range(0, 2 * labels.size())
                .mapToObj(stroke -> scrawl(random, stroke / 2 * 110))
                .toList());
        List<LabelledGlyph> glyphs = IntStream.range(0, labels.size())
                .mapToObj(i -> new LabelledGlyph(ink.regionOf(2 * i, 2 * i + 2), labels.get(i)))
                .toList();
        return new LabelledSample(ink, List.of(new LabelledLine(Layout.HORIZONTAL, glyphs, true)), "scrawler");
    }

    /** Writes the ink with each glyph's strokes and label. */
    public static Path labelled(Path file, LabelledSample sample) {
        Ink ink = (Ink) sample.handwriting();
        StringBuilder groups = new StringBuilder();
        for (LabelledGlyph glyph : sample.lines().get(0).glyphs()) {
            groups.append("<traceGroup>").append(annotation("truth", glyph.label()));
            ink.strokeIndicesOf(glyph.region())
                    .forEach(stroke -> groups.append("<traceView traceDataRef='#t" + stroke + "'/>"));
            groups.append("</traceGroup>");
        }
        return write(file, annotation("writer", sample.writer()) + traces(ink) + groups);
    }

    public static Path transcribed(Path file, LabelledSample sample, String text) {
        return write(file, annotation("truth", text) + traces((Ink) sample.handwriting()));
    }

    /** Writes ink as InkML or an image as PNG, without labels, and adds the suffix to the name. */
    public static Path bare(Path name, LabelledSample sample) {
        if (sample.handwriting() instanceof Ink ink) {
            return write(Path.of(name + ".inkml"), traces(ink));
        }
        GreyImage grey = ((Scan) sample.handwriting()).image();
        BufferedImage image = new BufferedImage(grey.width(), grey.height(), BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setDataElements(0, 0, grey.width(), grey.height(), grey.pixels());
        Path file = Path.of(name + ".png");
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(image, "png", file.toFile());
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static LabelledSample signed(LabelledSample sample, String writer) {
        return new LabelledSample(sample.handwriting(), sample.lines(), writer);
    }

    /** The same glyphs with other labels, one character each. */
    public static LabelledSample relabelled(LabelledSample sample, String text) {
        LabelledLine line = sample.lines().get(0);
        List<LabelledGlyph> glyphs = IntStream.range(0, text.length())
                .mapToObj(i -> new LabelledGlyph(line.glyphs().get(i).region(), text.substring(i, i + 1)))
                .toList();
        return new LabelledSample(
                sample.handwriting(), List.of(new LabelledLine(line.layout(), glyphs, true)), sample.writer());
    }

    public static ImportReport importInto(Project project, Path... paths) {
        return project.importFiles(List.of(paths), ImportOptions.DEFAULT, ImportProgress.IGNORED);
    }

    /** Every sample of the project, in the order of import. */
    public static List<Sample> samplesOf(Project project) {
        return project.queue(QueueQuery.ALL, 0, Integer.MAX_VALUE).stream()
                .map(entry -> project.sample(entry.id()))
                .toList();
    }

    private static Stroke scrawl(Random random, int left) {
        float[] xy = new float[10];
        for (int i = 0; i < xy.length; i++) {
            xy[i] = random.nextInt(100) + (i % 2 == 0 ? left : 0);
        }
        return Stroke.of(xy);
    }

    private static String annotation(String type, String text) {
        return "<annotation type='" + type + "'>" + text + "</annotation>";
    }

    private static String traces(Ink ink) {
        StringBuilder traces = new StringBuilder();
        for (int i = 0; i < ink.strokes().size(); i++) {
            Stroke stroke = ink.strokes().get(i);
            String points = IntStream.range(0, stroke.size())
                    .mapToObj(point -> String.format(Locale.ROOT, "%.12f %.12f", stroke.x(point), stroke.y(point)))
                    .collect(Collectors.joining(","));
            traces.append("<trace xml:id='t" + i + "'>" + points + "</trace>");
        }
        return traces.toString();
    }

    private static Path write(Path file, String body) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, "<ink xmlns='http://www.w3.org/2003/InkML'>" + body + "</ink>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
