package org.bihua.projects.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.evaluation.Excerpt;
import org.bihua.projects.evaluation.GlyphOutcome;
import org.bihua.projects.evaluation.LineOutcome;
import org.bihua.projects.evaluation.Spot;

/** One line or character behind a figure, ready to be shown. */
public final class Exhibit {
    private final Excerpt excerpt;
    private final LineOutcome line;
    private final boolean boundariesGiven;
    private final Sample sample;
    private final Drawing drawing;

    Exhibit(Excerpt excerpt, boolean boundariesGiven, Sample sample) {
        this.excerpt = excerpt;
        this.line = excerpt.line();
        this.boundariesGiven = boundariesGiven;
        this.sample = sample;
        drawing = new Drawing(sample.handwriting(), line);
    }

    public LineOutcome line() {
        return line;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** The ink of the first glyph that the figure is about. For an image this takes a while. */
    public Region ink() {
        Spot first = excerpt.glyphs().stream()
                .filter(glyph -> line.placed())
                .map(GlyphOutcome::spot)
                .findFirst()
                .orElse(line.spot());
        return first.regionIn(sample.handwriting());
    }

    /** Where the glyphs that the figure is about are in the drawing of a line. */
    public List<Box> marks() {
        return excerpt.marked().stream()
                .filter(index -> line.placed() && line.task().lines())
                .map(index -> drawing.placeOf(index, line.glyphs().get(index).spot()))
                .toList();
    }

    /** What the model made of the marked glyphs that it cut badly. */
    public List<Box> cuts() {
        List<Box> badlyCut = excerpt.glyphs().stream()
                .filter(glyph -> !boundariesGiven && line.placed() && !glyph.wellCut())
                .map(glyph -> glyph.spot().box())
                .toList();
        return line.reading().stream()
                .filter(found -> badlyCut.stream()
                        .anyMatch(box -> mostlyShare(box, found.spot().box())))
                .flatMap(found -> drawing.placeOf(found).stream())
                .toList();
    }

    /** The truth, the baseline's reading where two models are compared, and the model's. */
    public List<Text> texts() {
        List<Text> texts = new ArrayList<>();
        texts.add(textOf(Role.TRUTH, labelsOf(line, GlyphOutcome::label), excerpt.marked()::contains));
        Optional.ofNullable(excerpt.before()).ifPresent(before -> texts.add(readingOf(Role.BEFORE, before)));
        texts.add(boundariesGiven && line.task().lines() ? classified() : readingOf(Role.READ, line));
        return texts;
    }

    /** Its writer and its file. */
    public String origin(Wording words) {
        String file = sourceOf(sample.origin());
        return words.writer(line.writer()) + (file.isEmpty() ? "" : " · " + file);
    }

    /** A file, with the record in it unless that is the first. */
    public static String sourceOf(Origin origin) {
        return origin.index() == 0 ? origin.source() : origin.source() + " #" + origin.index();
    }

    private Text classified() {
        return textOf(
                Role.ALONE,
                labelsOf(line, GlyphOutcome::classified),
                i -> line.glyphs().get(i).rank() != 1);
    }

    private static Text readingOf(Role role, LineOutcome outcome) {
        List<String> read =
                outcome.reading().stream().map(LineOutcome.Found::label).toList();
        return textOf(role, read.isEmpty() ? List.of("") : read, outcome.strays()::contains);
    }

    private static List<String> labelsOf(LineOutcome line, Function<GlyphOutcome, String> label) {
        return line.glyphs().stream().map(label).toList();
    }

    private static Text textOf(Role role, List<String> labels, IntPredicate marked) {
        List<Run> runs = new ArrayList<>();
        IntStream.range(0, labels.size()).forEach(i -> {
            String label = labels.get(i).isEmpty() ? "–" : labels.get(i);
            boolean goesOn = i > 0 && runs.get(runs.size() - 1).marked() == marked.test(i);
            runs.add(new Run((goesOn ? runs.remove(runs.size() - 1).text() : "") + label, marked.test(i)));
        });
        return new Text(role, runs);
    }

    private static boolean mostlyShare(Box one, Box other) {
        double shared = Math.min(one.right(), other.right()) - Math.max(one.x(), other.x());
        return shared >= Math.min(one.width(), other.width()) / 2;
    }

    /** Whose text it is. */
    public enum Role {
        TRUTH,
        BEFORE,
        READ,
        /** The first candidates for the true glyphs, each taken alone. */
        ALONE
    }

    public record Text(Role role, List<Run> runs) {}

    /** In the truth, marked glyphs are those that the figure is about. In a reading, they are the wrong ones. */
    public record Run(String text, boolean marked) {}
}
