package org.bihua.projects.benchmark;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bihua.engine.sample.Region;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;

/** Plays somebody who always mends the first error of a line, by the project's own edits, until none is left. */
final class Annotator {
    /** The candidates that have a key. */
    private static final int PICKABLE = 9;

    private static final int MOST_ACTIONS_A_GLYPH = 10;

    private final Project project;
    private final boolean redecoding;
    private final Map<Gesture, Integer> made = new EnumMap<>(Gesture.class);

    /** Without re-decoding, the model still labels the glyphs that an edit shapes, but must leave all others alone. */
    Annotator(Project project, boolean redecoding) {
        this.project = project;
        this.redecoding = redecoding;
    }

    /** How often each gesture has been made. */
    Map<Gesture, Integer> made() {
        return made;
    }

    int actions() {
        return made.entrySet().stream()
                .mapToInt(each -> each.getKey().cost * each.getValue())
                .sum();
    }

    /** Mends a sample of one line, and returns it. */
    Sample finish(Sample given, List<TrueGlyph> truth) {
        Sample sample = given;
        for (int left = MOST_ACTIONS_A_GLYPH * truth.size(); left > 0; left--) {
            Optional<Fix> fix = firstFix(sample, truth);
            if (fix.isEmpty()) {
                return sample;
            }
            if (!redecoding) {
                holdAllBut(sample, fix.get());
            }
            sample = project.apply(sample.id(), fix.get().edit());
            made.merge(fix.get().gesture(), 1, Integer::sum);
        }
        throw new IllegalStateException(
                given.origin() + " is never finished: " + sample.annotation().text());
    }

    private void holdAllBut(Sample sample, Fix fix) {
        project.apply(sample.id(), new Edit.ConfirmLine(0));
        for (int i = 0; i < fix.gesture().shapes; i++) {
            project.apply(sample.id(), new Edit.Unconfirm(0, fix.glyph() + i));
        }
    }

    private Optional<Fix> firstFix(Sample sample, List<TrueGlyph> truth) {
        List<AnnotatedGlyph> glyphs = sample.annotation().glyphs();
        for (int i = 0; i < truth.size(); i++) {
            if (i == glyphs.size()
                    || !truth.get(i).fits(sample.handwriting(), glyphs.get(i).region())) {
                return Optional.of(boundaryFix(sample, truth, i));
            }
            if (!DevSet.same(glyphs.get(i).label(), truth.get(i).label())) {
                return Optional.of(labelFix(sample, i, truth.get(i).label()));
            }
        }
        int last = truth.size() - 1;
        if (glyphs.size() == truth.size()) {
            return Optional.empty();
        }
        return Optional.of(
                glyphs.get(last + 1).region().intersects(inkUpTo(truth, last))
                        ? new Fix(Gesture.JOIN, last, new Edit.Join(0, last))
                        : new Fix(Gesture.DELETE, last + 1, new Edit.Delete(0, last + 1)));
    }

    private Fix labelFix(Sample sample, int index, String label) {
        boolean offered = project
                .candidates(sample, sample.annotation().glyphs().get(index))
                .stream()
                .limit(PICKABLE)
                .anyMatch(candidate -> DevSet.same(candidate.label(), label));
        return new Fix(offered ? Gesture.PICK : Gesture.TYPE, index, new Edit.Label(0, index, label));
    }

    /** The glyph before may have passed, and still hold or lack ink in a way that spoils this one. */
    private static Fix boundaryFix(Sample sample, List<TrueGlyph> truth, int index) {
        List<AnnotatedGlyph> glyphs = sample.annotation().glyphs();
        Region reachable = inkUpTo(truth, index).minus(heldUpTo(glyphs, index - 1));
        boolean startsWell = index < glyphs.size() && truth.get(index).fits(sample.handwriting(), reachable);
        return endFix(sample, truth, startsWell || index == 0 ? index : index - 1);
    }

    /** Mends where a glyph ends. */
    private static Fix endFix(Sample sample, List<TrueGlyph> truth, int index) {
        List<AnnotatedGlyph> glyphs = sample.annotation().glyphs();
        Region first = inkUpTo(truth, index);
        Region own = regionAt(glyphs, index);
        Region next = regionAt(glyphs, index + 1);
        Region both = own.union(next);
        Region following = index + 1 < truth.size() ? truth.get(index + 1).region() : Region.EMPTY;
        if (own.intersects(first)) {
            boolean spills = !own.minus(first).isEmpty();
            if (spills && (next.isEmpty() || mostlyIn(following, own))) {
                return new Fix(Gesture.CUT, index, new Edit.Cut(0, index, first));
            }
            if (!next.isEmpty() && both.minus(first).isEmpty()) {
                return new Fix(Gesture.JOIN, index, new Edit.Join(0, index));
            }
            if (spills || next.intersects(first)) {
                return new Fix(Gesture.MOVE, index, new Edit.MoveBoundary(0, index, first));
            }
            Region astray = first.minus(heldUpTo(glyphs, index));
            if (!astray.isEmpty()) {
                return new Fix(Gesture.OUTLINE, index, new Edit.MoveInk(0, index, astray));
            }
        }
        return new Fix(
                Gesture.OUTLINE, index, new Edit.AddGlyph(0, truth.get(index).region()));
    }

    private static Region inkUpTo(List<TrueGlyph> truth, int last) {
        return Region.unionOf(
                truth.stream().limit(last + 1L).map(TrueGlyph::region).toList());
    }

    private static Region heldUpTo(List<AnnotatedGlyph> glyphs, int last) {
        return Region.unionOf(
                glyphs.stream().limit(last + 1L).map(AnnotatedGlyph::region).toList());
    }

    private static Region regionAt(List<AnnotatedGlyph> glyphs, int index) {
        return index < glyphs.size() ? glyphs.get(index).region() : Region.EMPTY;
    }

    private static boolean mostlyIn(Region part, Region whole) {
        return 2 * part.intersection(whole).size() > part.size();
    }

    /** What an edit costs in actions, and how many glyphs it shapes anew. */
    enum Gesture {
        PICK(1, 0),
        TYPE(3, 0),
        CUT(1, 1),
        JOIN(1, 2),
        MOVE(1, 2),
        DELETE(1, 0),
        /** Drawing round ink that no single cut, join or move can gather. It is as dear as typing. */
        OUTLINE(3, 0);

        private final int cost;
        private final int shapes;

        Gesture(int cost, int shapes) {
            this.cost = cost;
            this.shapes = shapes;
        }
    }

    private record Fix(Gesture gesture, int glyph, Edit edit) {}
}
