package org.bihua.studio.proof;

import org.bihua.studio.actions.Commands;
import org.bihua.studio.session.Session;

/** What the parts of the workspace share. */
record Desk(Session session, Commands commands, Shelf shelf, Tray tray, Verdicts verdicts) {
    static Desk of(Session session, Commands commands) {
        Shelf shelf = new Shelf(session);
        Tray tray = new Tray(session, shelf);
        return new Desk(session, commands, shelf, tray, new Verdicts(session, tray));
    }
}
