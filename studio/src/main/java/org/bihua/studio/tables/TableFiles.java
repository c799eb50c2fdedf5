package org.bihua.studio.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.stage.FileChooser;
import org.bihua.projects.tables.Table;
import org.bihua.studio.session.Failures;
import org.bihua.studio.session.Session;
import org.bihua.studio.ui.FileDialogs;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Words;

/** A table as a CSV file, out and in. What comes in is previewed like any other change. */
final class TableFiles {
    private static final String SUFFIX = ".csv";

    private final Desk desk;
    private final Session session;
    private final FileDialogs dialogs;

    TableFiles(Desk desk, FileDialogs dialogs) {
        this.dialogs = dialogs;
        this.desk = desk;
        this.session = desk.session();
    }

    static boolean isOneTable(List<Path> paths) {
        return paths.size() == 1
                && paths.get(0).toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
    }

    void chooseAndRead(Table table) {
        dialogs.toRead(chooser("tables.import.title", table)).ifPresent(file -> read(table, file));
    }

    void chooseAndWrite(Table table) {
        FileChooser chooser = chooser("tables.export.title", table);
        chooser.setInitialFileName(table.name().toLowerCase(Locale.ROOT).replace('_', '-') + SUFFIX);
        dialogs.toWrite(chooser).ifPresent(file -> write(table, file));
    }

    void read(Table table, Path file) {
        session.editing()
                .run(
                        () -> desk.workbench().read(table, file),
                        desk.changes()::propose,
                        failure -> report("tables.import.refused", failure));
    }

    private void write(Table table, Path file) {
        session.editing()
                .run(
                        () -> {
                            desk.workbench().export(table, file);
                            return file;
                        },
                        written -> session.notices()
                                .tell(Words.get("tables.export.done", Page.nameOf(table), written.getFileName())),
                        failure -> report("tables.export.failed", failure));
    }

    private void report(String headlineKey, Throwable failure) {
        if (failure instanceof IOException) {
            session.notices().problem(Words.get(headlineKey), Notices.causeOf(failure));
        } else {
            Failures.report(failure, session.notices());
        }
    }

    private static FileChooser chooser(String titleKey, Table table) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(Words.get(titleKey, Page.nameOf(table)));
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("CSV", "*" + SUFFIX, "*" + SUFFIX.toUpperCase(Locale.ROOT)),
                        new FileChooser.ExtensionFilter(Words.get("tables.all-files"), "*"));
        return chooser;
    }
}
