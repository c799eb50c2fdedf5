package org.bihua.projects.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.store.Queries;
import org.bihua.projects.store.QueueQuery;

/** Decides what of each sample is exported, and counts what is not. */
final class Sieve {
    private final ExportOptions options;
    private final Exporter format;
    private final Losses losses;

    Sieve(ExportOptions options, Exporter format, Losses losses) {
        this.options = options;
        this.format = format;
        this.losses = losses;
    }

    /** Whether the user has asked for a sample. What was not asked for is no loss. */
    boolean wants(Member member) {
        QueueQuery filter = options.filter();
        return (options.splits().isEmpty() || options.splits().contains(member.split()))
                && (filter.equals(QueueQuery.ALL)
                        || Queries.admits(filter, originOf(member), member.medium(), member.annotation()));
    }

    /** Empty if nothing of the sample can be written. */
    Optional<Excerpt> excerptOf(Member member, Handwriting handwriting) {
        if (format.grain() == Exporter.Grain.SAMPLE) {
            return Optional.of(
                    new Excerpt(member, handwriting, member.annotation().lines()));
        }
        List<Line> lines = new ArrayList<>();
        for (Line line : member.annotation().lines()) {
            sifted(line, member, handwriting).ifPresent(lines::add);
        }
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        Excerpt excerpt = new Excerpt(member, handwriting, lines);
        countDetails(excerpt);
        format.countLosses(excerpt, losses);
        return Optional.of(excerpt);
    }

    private Optional<Line> sifted(Line line, Member member, Handwriting handwriting) {
        Optional<Loss.Kind> toLine = objectionTo(line, member.medium());
        List<AnnotatedGlyph> asked =
                line.glyphs().stream().filter(this::isAskedFor).toList();
        List<Optional<Loss.Kind>> objections = asked.stream()
                .map(glyph -> toLine.or(() -> objectionTo(glyph, member, handwriting)))
                .toList();
        boolean whole = !asked.isEmpty() && objections.stream().allMatch(Optional::isEmpty);
        if (!whole && toLine.isEmpty() && standsAsText(line, member)) {
            losses.add(Loss.Kind.BOXES, asked.size());
            return Optional.of(line.withGlyphs(List.of()));
        }
        List<AnnotatedGlyph> kept = new ArrayList<>();
        for (int i = 0; i < asked.size(); i++) {
            if (objections.get(i).isPresent() || (!whole && format.grain().takesLines())) {
                leaveOut(objections.get(i).orElse(Loss.Kind.UNFINISHED_LINE), asked.get(i), member);
            } else {
                kept.add(asked.get(i));
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(line.withGlyphs(kept));
    }

    private boolean isAskedFor(AnnotatedGlyph glyph) {
        String character = options.filter().character();
        return character == null || format.grain().takesLines() || character.equals(glyph.label());
    }

    private Optional<Loss.Kind> objectionTo(Line line, Medium medium) {
        if (!options.format().carries(medium)) {
            return Optional.of(Loss.Kind.NOT_INK);
        }
        boolean drawnInPlace = options.format().carries(Medium.IMAGE) && format.grain() != Exporter.Grain.GLYPH;
        return drawnInPlace && line.layout() == Layout.OVERLAID && line.glyphs().size() > 1
                ? Optional.of(Loss.Kind.OVERLAID)
                : Optional.empty();
    }

    private Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Member member, Handwriting handwriting) {
        boolean vouchedFor = glyph.confirmed() && !member.annotation().returned();
        return vouchedFor || options.unconfirmed()
                ? format.objectionTo(glyph, handwriting)
                : Optional.of(Loss.Kind.UNCONFIRMED);
    }

    /** A person or a file has said what the line says, though nobody has confirmed where its glyphs lie. */
    private boolean standsAsText(Line line, Member member) {
        Transcript transcript = line.transcript();
        return format.grain() == Exporter.Grain.LINE_OR_TEXT
                && !member.annotation().returned()
                && !line.region().isEmpty()
                && transcript != null
                && !transcript.text().isEmpty()
                && XmlText.allows(transcript.text())
                && (line.glyphs().isEmpty() || line.text().equals(transcript.text()));
    }

    private void leaveOut(Loss.Kind kind, AnnotatedGlyph glyph, Member member) {
        boolean forItsLabel = kind == Loss.Kind.OUTSIDE_GBK || kind == Loss.Kind.UNFIT_LABEL;
        losses.addOne(kind, forItsLabel ? glyph.label() : member.origin().source());
    }

    /** What only JSONL has room for. */
    private void countDetails(Excerpt excerpt) {
        for (AnnotatedGlyph glyph : excerpt.glyphs()) {
            Makeup makeup = glyph.makeup();
            countIf(!makeup.parts().isEmpty() || makeup.dismissedBy() != null, Loss.Kind.PARTS, glyph.label());
            countIf(makeup.coding() != null, Loss.Kind.CODES, glyph.label());
            countIf(glyph.flag() != null, Loss.Kind.FLAGS, glyph.label());
        }
        Annotation annotation = excerpt.member().annotation();
        String source = excerpt.member().origin().source();
        countIf(!annotation.noise().isEmpty(), Loss.Kind.NOISE, source);
        countIf(annotation.language() != Language.GENERAL, Loss.Kind.LANGUAGE, source);
        countIf(annotation.review() != null, Loss.Kind.REVIEWS, source);
        losses.add(Loss.Kind.PROVENANCE, 1);
    }

    private void countIf(boolean lost, Loss.Kind kind, String example) {
        if (lost) {
            losses.addOne(kind, example);
        }
    }

    /** With the writer that the data card names, which may come from the name of the file. */
    private static Origin originOf(Member member) {
        Origin stated = member.origin();
        return new Origin(stated.source(), stated.index(), member.writer(), stated.synthesised());
    }
}
