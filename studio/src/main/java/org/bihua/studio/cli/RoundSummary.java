package org.bihua.studio.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.Project;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Scorecards;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.ModelShelf;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundDetails;

/** What a round that has just been run did, in sentences. */
final class RoundSummary {
    private final Round round;
    private final RoundDetails details;
    private final StringBuilder text = new StringBuilder();

    private RoundSummary(Round round, RoundDetails details) {
        this.round = round;
        this.details = details;
    }

    static String of(Round round, Project project) {
        ModelShelf shelf = project.shelf();
        RoundSummary summary =
                new RoundSummary(round, shelf.detailsOf(round.number()).orElseThrow());
        summary.judgement(new Scorecards(project.folder()).find(round.number()).orElseThrow());
        if (shelf.partsAndCodesFrom() == round.number()) {
            summary.line("Confirmed parts and stroke codes are now in use.");
        }
        summary.details();
        return summary.text.toString();
    }

    static String name(int model) {
        return model == ModelShelf.STARTER ? "the starter" : "model " + model;
    }

    static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private void judgement(Scorecard card) {
        boolean byWriters = card.validation().model().writers() > 0;
        String judgedOn =
                switch (round.heldOut()) {
                    case WRITERS -> byWriters ? "on writers that were held out" : "on samples that were held out";
                    case SAMPLES -> "on samples that were held out";
                    case NOTHING -> "on glyphs it has learned, as there are too few to hold any out";
                };
        line(
                "Model %d learned from %,d glyphs in %d s.",
                round.number(), round.glyphs(), round.took().toSeconds());
        line("Compared with %s, %s:", name(round.baseline()), judgedOn);
        round.comparisons().forEach(this::figures);
        Arrays.stream(Medium.values())
                .filter(details.media()::contains)
                .forEach(medium -> line("The new %s model %s.", words(medium), verdict(medium)));
    }

    private String verdict(Medium medium) {
        List<Comparison> judged = round.comparisons().stream()
                .filter(each -> each.measure().medium() == medium)
                .toList();
        if (round.activatedFor(medium)) {
            return judged.isEmpty() ? "is now active too, with nothing to judge it on" : "is now active";
        }
        if (judged.isEmpty()) {
            return "had nothing to be judged on, so the earlier one stays active";
        }
        return judged.stream().mapToInt(each -> each.after() - each.before()).sum() < 0
                ? "is worse, so the earlier one stays active"
                : "is no worse on these, but has not been activated";
    }

    private void details() {
        if (!details.test().isEmpty()) {
            line("On the test split, which decides nothing:");
            details.test().forEach(this::figures);
        }
        line(
                "Version %s, seed %d%s.",
                details.version().label(),
                details.seed(),
                details.quick() ? "; a quick update of " + name(details.base()) : "");
        if (!details.media().stream().allMatch(round::activatedFor)) {
            line("To activate all of it anyway: bihua model use PROJECT %d", round.number());
        }
    }

    private void figures(Comparison comparison) {
        line(
                "  %-12s %6.2f%% -> %6.2f%% of %,d characters",
                words(comparison.measure()),
                100 * comparison.shareBefore(),
                100 * comparison.shareAfter(),
                comparison.characters());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append(System.lineSeparator());
    }
}
