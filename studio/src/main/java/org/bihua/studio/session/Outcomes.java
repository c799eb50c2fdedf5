package org.bihua.studio.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.projects.imports.ImportReport;
import org.bihua.projects.reports.Wording;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** What finished jobs have to say. */
public final class Outcomes {
    private static final int PROBLEMS_NAMED = 3;

    private Outcomes() {}

    static String summary(Round round) {
        Stream<String> figures = round.comparisons().stream()
                .map(comparison -> Words.get(
                        "round.change",
                        Words.get(Words.key("measure", comparison.measure())),
                        Wording.percent(comparison.shareBefore()),
                        Wording.percent(comparison.shareAfter())));
        Stream<String> caveat =
                round.heldOut() == HeldOut.NOTHING ? Stream.of(Words.get("held-out.nothing")) : Stream.empty();
        return Stream.of(Stream.of(new Wording(Words.locale().get()).verdict(round)), figures, caveat)
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** Why a file was passed over, in a few words. Its cause has the details, in English. */
    public static String reasonOf(ImportReport.Problem problem) {
        String key = Words.key("import.reason", problem.reason());
        return Words.get(
                Words.has(key) ? key : "import.reason.other", problem.facts().toArray());
    }

    /** {@code details} shows every file that was passed over, with its cause. */
    public static void tell(ImportReport report, Notices notices, Runnable details) {
        List<String> sentences = new ArrayList<>();
        if (report.cancelled()) {
            sentences.add(Words.get("import.cancelled"));
        }
        sentences.add(Words.get("import.added", report.added()));
        if (report.labelled() > 0) {
            sentences.add(Words.get("import.labelled", report.labelled()));
        }
        if (report.known() > 0) {
            sentences.add(Words.get("import.known", report.known()));
        }
        notices.tell(String.join(" ", sentences));
        if (!report.problems().isEmpty()) {
            notices.problem(
                    Words.get("import.problems", report.problems().size()),
                    report.problems().stream()
                            .limit(PROBLEMS_NAMED)
                            .map(problem -> Words.get("import.problem", nameOf(problem), reasonOf(problem)))
                            .collect(Collectors.joining("\n")),
                    "",
                    Widgets.button("import.details", details));
        }
    }

    private static String nameOf(ImportReport.Problem problem) {
        String file = problem.file();
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }
}
