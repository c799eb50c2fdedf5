package org.bihua.projects.teams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.proposals.SampleReader;

/** The three-way merge of one sample: its ink first, then its lines and transcripts, its language and its review. */
final class SampleMerge {
    private final Versions<Annotation> annotations;
    private final Versions<Work> works;
    private final Past past;
    private final Assembly assembly;
    private final List<Clash> clashes = new ArrayList<>();
    private Work work;

    SampleMerge(Versions<Annotation> annotations, Past past, Supplier<SampleReader> reader) {
        this.annotations = annotations;
        this.works = annotations.map(Work::of);
        this.work = works.ours();
        this.past = past;
        this.assembly = new Assembly(annotations, reader);
    }

    /** Whether two annotations differ in more than a model's proposals. */
    static boolean differ(Annotation first, Annotation second) {
        return !Work.of(first).equals(Work.of(second)) || !withoutGlyphs(first).equals(withoutGlyphs(second));
    }

    private static Annotation withoutGlyphs(Annotation annotation) {
        return annotation.withLines(annotation.lines().stream()
                .map(line -> line.withGlyphs(List.of()))
                .toList());
    }

    Result run() {
        InkMerge.Result ink = InkMerge.of(works, past);
        clashes.addAll(ink.clashes());
        work = ink.work();
        List<Line> lines = new ArrayList<>();
        for (Line frame : Assembly.around(work, frame())) {
            lines.add(merged(frame).orElseGet(() -> disputed(frame)));
        }
        Annotation merged = new Annotation(lines, work.noise(), language());
        return new Result(merged.withReview(review(merged).orElse(null)), clashes, ink.shared(), ink.agreement());
    }

    /** A line whose text is in dispute stays ours, and is decided as a whole. */
    private Line disputed(Line frame) {
        Region ink = frame.region();
        clashes.removeIf(
                clash -> !clash.ink().isEmpty() && clash.ink().minus(ink).isEmpty());
        clashes.add(new Clash(Subject.TRANSCRIPT, ink));
        work = work.with(ink, inside(ink, works.ours()));
        return assembly.filled(
                frame.withTranscript(transcriptOn(ink, annotations.ours()).orElse(null)), work);
    }

    private static Work inside(Region line, Work all) {
        return Work.of(all.stream().filter(claim -> claim.ink().minus(line).isEmpty()), all.noise());
    }

    /** The lines of the side that has changed them, without glyphs. */
    private List<Line> frame() {
        Versions<List<Line>> frames = annotations.map(side -> side.lines().stream()
                .map(line -> new Line(line.region(), line.layout(), List.of(), null))
                .toList());
        Optional<Side> winner = (past.reopens(Subject.LINES) ? frames.withBase(List.of()) : frames)
                .winner(Optional::of)
                .filter(side -> !losesTranscript(annotations.of(side)));
        return frames.of(orOurs(winner, Subject.LINES));
    }

    /** Whether either side has newly transcribed a line that is not among these. */
    private boolean losesTranscript(Annotation frame) {
        return Stream.of(annotations.ours(), annotations.theirs())
                .flatMap(side -> side.lines().stream())
                .filter(line -> Assembly.lineOn(line.region(), frame).isEmpty())
                .anyMatch(line -> line.transcript() != null
                        && !transcriptOn(line.region(), annotations.base()).equals(Optional.of(line.transcript())));
    }

    private static Optional<Transcript> transcriptOn(Region line, Annotation annotation) {
        return Assembly.lineOn(line, annotation).map(Line::transcript);
    }

    /** The line with its merged transcript and work; none if those disagree. */
    private Optional<Line> merged(Line frame) {
        Optional<Line> base = past.reopens(Subject.TRANSCRIPT, frame.region())
                ? Optional.empty()
                : Assembly.lineOn(frame.region(), annotations.base());
        Versions<Optional<Line>> lines = annotations
                .map(side -> Assembly.lineOn(frame.region(), side).or(() -> base))
                .withBase(base);
        Versions<Optional<Transcript>> transcripts =
                lines.map(line -> line.flatMap(each -> Transcripts.following(each, work)));
        boolean contradicted = Stream.of(lines.ours(), lines.theirs())
                .flatMap(Optional::stream)
                .anyMatch(line -> Transcripts.isContradicted(line, base, work));
        boolean eachFits = Stream.of(Side.values())
                .allMatch(side -> lines.of(side).stream().allMatch(line -> Transcripts.fits(line, works.of(side))));
        return transcripts
                .winner(transcript -> transcript.map(Transcript::text))
                .filter(side -> !contradicted)
                .map(side -> assembly.filled(
                        frame.withTranscript(transcripts.of(side).orElse(null)), work))
                .filter(line -> !eachFits || Transcripts.fits(line, work));
    }

    private Language language() {
        Versions<Language> languages = annotations.map(Annotation::language);
        Optional<Side> winner =
                past.reopens(Subject.LANGUAGE) ? languages.reconciled(Optional::of) : languages.winner(Optional::of);
        return languages.of(orOurs(winner, Subject.LANGUAGE));
    }

    private Optional<Review> review(Annotation merged) {
        Versions<Optional<Review>> reviews = new Versions<>(
                Optional.ofNullable(
                        past.reopens(Subject.REVIEW) ? null : annotations.base().review()),
                stillTrue(annotations.ours(), merged),
                stillTrue(annotations.theirs(), merged));
        Optional<Side> winner = reviews.winner(review -> review.map(word -> List.of(word.state(), word.remark())))
                .or(() -> laterIfSubmitted(
                        reviews.ours().orElseThrow(), reviews.theirs().orElseThrow()));
        return reviews.of(orOurs(winner, Subject.REVIEW));
    }

    /** A reviewer accepted what they saw, and not what a merge makes of it. */
    static Optional<Review> stillTrue(Annotation side, Annotation merged) {
        return Optional.ofNullable(side.review()).filter(review -> switch (review.state()) {
            case SUBMITTED -> merged.confirmed();
            case ACCEPTED -> Work.of(side).saysTheSameAs(Work.of(merged));
            case RETURNED -> true;
        });
    }

    /** To submit is to ask for a verdict, so it contradicts none. */
    private static Optional<Side> laterIfSubmitted(Review ours, Review theirs) {
        if (ours.state() != Review.State.SUBMITTED && theirs.state() != Review.State.SUBMITTED) {
            return Optional.empty();
        }
        return Optional.of(theirs.by().time().isAfter(ours.by().time()) ? Side.THEIRS : Side.OURS);
    }

    private Side orOurs(Optional<Side> winner, Subject subject) {
        if (winner.isEmpty()) {
            clashes.add(Clash.on(subject));
        }
        return winner.orElse(Side.OURS);
    }

    /** The merged annotation, and the ink on which both sides had worked. */
    record Result(Annotation annotation, List<Clash> clashes, Region shared, Agreement agreement) {}
}
