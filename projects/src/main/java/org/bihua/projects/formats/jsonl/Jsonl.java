package org.bihua.projects.formats.jsonl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.formats.image.Images;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.References;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.truth.Truth;

/** The project's own exchange format: a sample a line, with all that is known about it. See docs/export.md. */
public final class Jsonl implements SampleFormat {
    /** The value of each line's {@code bihua} field. A change that older readers would misread raises it. */
    static final int VERSION = 1;

    private static final Pattern START = Pattern.compile("\\s*\\{\\s*\"bihua\"\\s*:");

    @Override
    public String name() {
        return "Bihua JSONL";
    }

    @Override
    public boolean recognises(Head head) {
        return head.name().endsWith(".jsonl") || START.matcher(head.text()).lookingAt();
    }

    /** Lines stand by themselves, so the ones after a bad line are still read. */
    @Override
    public void read(InputFile file, Consumer<Content> samples) throws IOException {
        JsonLines.forEach(file, "", line -> samples.accept(contentOf(line, file)));
    }

    @Override
    public List<InputFile> companions(InputFile file) throws IOException {
        List<InputFile> images = new ArrayList<>();
        try {
            JsonLines.forEach(file, "\"image\"", line -> References.resolve(
                            file, line.get("image").text())
                    .ifPresent(images::add));
        } catch (Refusal badLines) {
            // The reading reports them. The images of the other lines are spoken for all the same.
        }
        return images;
    }

    private static Content contentOf(Field line, InputFile file) throws Refusal {
        Field version = line.get("bihua");
        if (!version.exists()) {
            throw line.wrong("it is not a sample that Bihua Studio has exported");
        }
        if (version.count() != VERSION) {
            throw version.wrong("a newer Bihua Studio has written it");
        }
        Handwriting handwriting = line.get("image").exists() ? scanOf(line, file) : inkOf(line.get("strokes"));
        Origin origin = new Origin(
                line.get("source").text(),
                line.get("index").count(),
                line.get("writer").text(),
                line.get("synthesised").flag());
        Truth truth = new Truth.Whole(new AnnotationParser(handwriting).annotation(line), origin);
        return new Content(handwriting, SampleKind.AUTO, origin.writer(), subject -> truth);
    }

    private static Scan scanOf(Field line, InputFile file) throws Refusal {
        Field name = line.get("image");
        String path = name.text();
        Scan scan;
        try {
            scan = Images.first(References.resolve(file, path).orElseThrow(() -> Refusal.imageMissing(path)));
        } catch (IOException e) {
            throw name.wrong(e);
        }
        String stated = line.get("width").count() + " by " + line.get("height").count();
        String actual = scan.image().width() + " by " + scan.image().height();
        if (!stated.equals(actual)) {
            throw name.wrong("the line describes " + stated + " pixels, but " + path + " has " + actual);
        }
        return scan;
    }

    private static Ink inkOf(Field field) throws Refusal {
        List<Stroke> strokes = field.list(Jsonl::strokeOf);
        try {
            Limits.requireStrokes(strokes.size());
            Limits.requirePoints(strokes.stream().mapToLong(Stroke::size).sum());
        } catch (Refusal e) {
            throw field.wrong(e);
        }
        return Ink.of(strokes);
    }

    private static Stroke strokeOf(Field field) throws Refusal {
        double[] numbers = field.numbers();
        float[] xy = new float[numbers.length];
        for (int i = 0; i < xy.length; i++) {
            xy[i] = (float) numbers[i];
        }
        return field.checked(() -> Stroke.of(xy));
    }
}
