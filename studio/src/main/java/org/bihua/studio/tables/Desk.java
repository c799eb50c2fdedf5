package org.bihua.studio.tables;

import java.util.function.Consumer;
import org.bihua.projects.tables.Workbench;
import org.bihua.studio.session.Session;

/**
 * What all pages work with.
 *
 * @param annotate opens a sample's glyph in the Annotate workspace
 */
record Desk(Session session, Findings findings, Changes changes, Consumer<Specimen> annotate) {
    Workbench workbench() {
        return session.project().workbench();
    }
}
