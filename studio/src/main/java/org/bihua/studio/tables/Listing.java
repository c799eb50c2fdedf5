package org.bihua.studio.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.TableColumn;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;

/** What one page lists, and how a row of it is shown and changed. Rows are values: an equal row has not changed. */
interface Listing<R> {
    Page page();

    /** Called in the background. */
    List<R> rowsOf(Tables tables);

    /** What names a row from one version of the tables to the next. */
    String keyOf(R row);

    /** What a search looks through. */
    String textOf(R row);

    List<TableColumn<R, R>> columns();

    Detail detailOf(R row);

    /** The form for a further row, if rows can be added. */
    default Optional<Function<List<R>, Detail>> addition() {
        return Optional.empty();
    }

    /** The edit that removes a row, if it can be removed. */
    default Optional<TableEdit> removalOf(R row) {
        return Optional.empty();
    }
}
