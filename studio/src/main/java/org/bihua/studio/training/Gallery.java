package org.bihua.studio.training;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.bihua.projects.reports.Evidence;
import org.bihua.projects.reports.Exhibit;
import org.bihua.projects.reports.RoundReport;
import org.bihua.studio.ui.Widgets;

/** The samples behind a figure, a batch at a time. A click opens one for annotating. */
final class Gallery extends VBox {
    private static final int CHARACTERS_A_BATCH = 120;
    private static final int LINES_A_BATCH = 24;

    private final Scope scope;
    private final RoundReport report;
    private final Evidence evidence;
    private final FlowPane exhibits = Widgets.styled(new FlowPane(), "exhibits");
    private final IntegerProperty asked = new SimpleIntegerProperty();

    Gallery(Scope scope, RoundReport report, Evidence evidence, String hint) {
        this.scope = scope;
        this.report = report;
        this.evidence = evidence;
        getStyleClass().add("gallery");
        Button more = Widgets.button("training.show-more", this::fetchBatch);
        getChildren()
                .addAll(
                        Parts.hint(hint),
                        exhibits,
                        Widgets.shownIf(asked.lessThan(evidence.excerpts().size()), more));
        fetchBatch();
    }

    private void fetchBatch() {
        int offset = asked.get();
        int size = evidence.hasLines() ? LINES_A_BATCH : CHARACTERS_A_BATCH;
        asked.set(offset + size);
        scope.desk()
                .fetch(
                        project -> report.exhibits(evidence, offset, size).stream()
                                .map(exhibit -> ExhibitView.prepare(exhibit, scope.words()))
                                .toList(),
                        batch -> batch.forEach(
                                view -> exhibits.getChildren().add(view.node(() -> open(view.exhibit())))));
    }

    private void open(Exhibit exhibit) {
        scope.desk().fetch(project -> exhibit.ink(), ink -> scope.desk()
                .openAt()
                .accept(exhibit.line().sample(), ink));
    }
}
