package org.bihua.projects.teams;

import java.util.List;
import java.util.function.Supplier;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.proposals.SampleReader;

/** Takes the other side's word in one disagreement, and leaves the rest of the sample as it stands. */
final class Concession {
    private Concession() {}

    static Annotation of(Annotation ours, Annotation theirs, Clash clash, Supplier<SampleReader> reader) {
        Subject subject = clash.subject();
        if (subject == Subject.REVIEW) {
            return ours.withReview(theirs.review());
        }
        Work work = workOf(Work.of(ours), Work.of(theirs), clash);
        List<Line> frames = (subject == Subject.LINES ? theirs : ours)
                .lines().stream()
                        .map(line -> frameOf(line, ours, theirs, clash, work))
                        .toList();
        Assembly assembly = new Assembly(new Versions<>(ours, ours, theirs), reader);
        Annotation result = new Annotation(
                Assembly.around(work, frames).stream()
                        .map(frame -> assembly.filled(frame, work))
                        .toList(),
                work.noise(),
                (subject == Subject.LANGUAGE ? theirs : ours).language());
        return result.withReview(SampleMerge.stillTrue(ours, result)
                .or(() -> SampleMerge.stillTrue(theirs, result).filter(review -> !theirs.returned()))
                .orElse(null));
    }

    private static Work workOf(Work ours, Work theirs, Clash clash) {
        boolean ofAGlyph = clash.subject() != Subject.BOUNDARY && clash.subject() != Subject.TRANSCRIPT;
        // The glyph may have been cut otherwise since the merge; then all that they said of its ink is taken.
        return ofAGlyph && ours.claims().containsKey(clash.ink())
                ? ours.with(clash.subject(), theirs.on(clash.ink()))
                : ours.with(clash.ink(), theirs);
    }

    private static Line frameOf(Line line, Annotation ours, Annotation theirs, Clash clash, Work work) {
        boolean theirText =
                clash.subject() == Subject.TRANSCRIPT && line.region().intersects(clash.ink());
        Line source = Assembly.lineOn(line.region(), theirText ? theirs : ours).orElse(line);
        return new Line(
                line.region(),
                line.layout(),
                List.of(),
                Transcripts.following(source, work).orElse(null));
    }
}
