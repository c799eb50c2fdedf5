package org.bihua.projects.imports;

import java.util.List;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.input.Reason;

/**
 * What an import did.
 *
 * @param added new samples
 * @param labelled samples that were in the project already, untouched by anyone, and have now got labels
 * @param known samples that were in the project already, and were left alone
 * @param glyphs the glyphs of the added and labelled samples
 * @param cancelled whether it was stopped early; what had been read by then is kept
 * @param remarks what was decided for the user, though nothing was wrong
 */
public record ImportReport(
        long added,
        long labelled,
        long known,
        long glyphs,
        List<Problem> problems,
        boolean cancelled,
        List<Problem> remarks) {
    public ImportReport {
        problems = List.copyOf(problems);
        remarks = List.copyOf(remarks);
    }

    public ImportReport(long added, long labelled, long known, long glyphs, List<Problem> problems, boolean cancelled) {
        this(added, labelled, known, glyphs, problems, cancelled, List.of());
    }

    /**
     * A file that could not be taken, in whole or in part.
     *
     * @param cause in English, with every detail
     * @param facts those that the reason describes, for wording it in another language
     */
    public record Problem(String file, String cause, Reason reason, List<String> facts) {
        public Problem {
            facts = List.copyOf(facts);
        }

        public Problem(String file, String cause) {
            this(file, cause, Reason.OTHER, List.of());
        }

        static Problem of(Failure failure) {
            return new Problem(failure.path(), failure.cause(), failure.reason(), failure.facts());
        }
    }
}
