package org.bihua.studio.session;

import java.util.Optional;
import org.bihua.projects.imports.ImportReport;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Step;

/**
 * An import that has ended.
 *
 * @param stepBefore the number of the journal's last step when it began, or 0
 */
public record Imported(ImportReport report, long stepBefore) {
    /** Whether this import made a step of the journal. */
    public boolean made(Optional<Step> step) {
        return changedAnything()
                && step.filter(some -> some.action() == Action.IMPORT && some.id() > stepBefore)
                        .isPresent();
    }

    public boolean changedAnything() {
        return report.added() + report.labelled() > 0;
    }
}
