package org.bihua.projects.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.EditRefusedException.Reason;
import org.bihua.projects.proposals.SampleReader;
import org.jspecify.annotations.Nullable;

/** An annotation while one edit is changing it. Finishing it has the model read the revised lines again. */
final class Draft {
    private final Handwriting handwriting;
    private final Provenance.Person person;
    private final Function<Language, SampleReader> readers;
    private final List<Line> lines;
    private final Set<Line> revised = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Descriptions descriptions;
    private final Annotation before;
    private Region noise;
    private Language language;
    private @Nullable Review review;

    Draft(Sample sample, Provenance.Person person, Function<Language, SampleReader> readers) {
        this.handwriting = sample.handwriting();
        this.person = person;
        this.readers = readers;
        this.lines = new ArrayList<>(sample.lines());
        this.before = sample.annotation();
        this.descriptions = new Descriptions(before);
        this.noise = before.noise();
        this.language = before.language();
    }

    Handwriting handwriting() {
        return handwriting;
    }

    Provenance.Person person() {
        return person;
    }

    Annotation before() {
        return before;
    }

    Region noise() {
        return noise;
    }

    void setNoise(Region other) {
        noise = other;
    }

    void setLanguage(Language other) {
        language = other;
    }

    /** Ends the edit with a word of review. Without one, an edit that changes anything reopens the sample. */
    void review(Review.State state, String remark) {
        Review given = new Review(state, remark, person);
        Review last = before.review();
        boolean repeated = last != null
                && last.by().name().equals(person.name())
                && last.equals(new Review(state, remark, last.by()));
        review = repeated ? last : given;
    }

    int lineCount() {
        return lines.size();
    }

    Line line(int line) {
        return at(lines, line, "line");
    }

    AnnotatedGlyph glyph(int line, int glyph) {
        return at(line(line).glyphs(), glyph, "glyph");
    }

    static <T> T at(List<T> items, int index, String what) {
        if (index < 0 || index >= items.size()) {
            throw new EditRefusedException(Reason.NO_SUCH_PLACE, "There is no " + what + " " + (index + 1) + ".");
        }
        return items.get(index);
    }

    /** Changes a line, and takes it as it is. */
    void set(int index, Line line) {
        lines.set(index, line);
    }

    /** Changes a line, which is then read again. */
    void revise(int index, Line line) {
        lines.set(index, line);
        revised.add(line);
    }

    /** Puts lines, which are then read again, in the place of {@code count} others. */
    void reviseLines(int from, int count, List<Line> others) {
        lines.subList(from, from + count).clear();
        lines.addAll(from, others);
        revised.addAll(others);
    }

    /** Gives the glyph that has this one's ink its parts, its code and its flag. */
    void describe(AnnotatedGlyph glyph) {
        descriptions.put(glyph);
    }

    void moveLine(int from, int to) {
        lines.add(to, lines.remove(from));
    }

    /** The line with other glyphs in the place of {@code count} of its own. */
    static Line spliced(Line line, int from, int count, AnnotatedGlyph... others) {
        List<AnnotatedGlyph> glyphs = new ArrayList<>(line.glyphs());
        glyphs.subList(from, from + count).clear();
        glyphs.addAll(from, List.of(others));
        return line.withGlyphs(glyphs);
    }

    /** Reads a line at once, so that the edit can be refused if nothing fits. */
    Line read(Line line) {
        return readers.apply(language).read(line, noise);
    }

    Annotation finish() {
        List<Line> kept =
                lines.stream().filter(line -> !line.region().isEmpty()).toList();
        List<Line> read = (kept.isEmpty() ? lines.subList(0, 1) : kept)
                .stream()
                        .map(line ->
                                revised.contains(line) ? readers.apply(language).readOrKeep(line, noise) : line)
                        .map(descriptions::onto)
                        .toList();
        Annotation after = new Annotation(read, noise, language, before.review());
        if (review != null) {
            return after.withReview(review);
        }
        return after.equals(before) ? before : after.reopened();
    }
}
