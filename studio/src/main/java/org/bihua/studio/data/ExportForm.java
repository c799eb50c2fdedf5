package org.bihua.studio.data;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.store.QueueQuery;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.queue.Facet;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** What to export, and as what. */
final class ExportForm extends VBox {
    /** The one that loses nothing comes first. */
    private static final List<ExportFormat> FORMATS = Stream.of(ExportFormat.values())
            .sorted(Comparator.comparing(format -> format != ExportFormat.JSONL))
            .toList();

    private final ComboBox<ExportFormat> format =
            Widgets.dropDown("data-export-format", FORMATS, each -> Words.get(Words.key("data.format", each)));
    private final ComboBox<Optional<Version>> source =
            Widgets.dropDown("data-export-source", List.of(Optional.empty()), each -> each.map(ExportForm::titleOf)
                    .orElseGet(() -> Words.get("data.present")));
    private final Map<Split, CheckBox> splits = new EnumMap<>(Split.class);
    private final CheckBox filtered = Parts.checkBox("data.export.filtered");
    private final CheckBox unconfirmed = Parts.checkBox("data.export.unconfirmed");
    private final ObservableValue<QueueQuery> filter;
    private final ObjectProperty<ExportOptions> options = new SimpleObjectProperty<>(ExportOptions.of(FORMATS.get(0)));

    ExportForm(Commands commands, ObservableValue<QueueQuery> filter) {
        this.filter = filter;
        getStyleClass().add("fields");
        Stream.of(Split.values()).forEach(split -> splits.put(split, Parts.checkBox(Words.key("data.split", split))));
        Button refine = Widgets.button("data.export.filter", () -> {
            filtered.setSelected(true);
            commands.get(Action.FILTER).run();
        });
        getChildren()
                .addAll(
                        Widgets.label("data.found.format", "caption"),
                        format,
                        Widgets.styled(
                                Parts.hint(Words.live(
                                        () -> Words.get(Words.key("data.format", format.getValue()) + ".hint"),
                                        format.valueProperty())),
                                "format-hint"),
                        Widgets.label("data.export.source", "caption"),
                        source,
                        Widgets.label("data.export.splits", "caption"),
                        Widgets.row("splits", splits.values().toArray(Node[]::new)),
                        Parts.hint("data.export.splits.hint"),
                        Widgets.label("data.export.which", "caption"),
                        Widgets.row("filter", filtered, Widgets.spacer(), refine),
                        Widgets.shownIf(
                                filtered.selectedProperty(),
                                Parts.hint(Words.live(() -> describe(filter.getValue()), filter))),
                        Widgets.shownIf(format.valueProperty().isNotEqualTo(ExportFormat.JSONL), unconfirmed));
        Stream.<ObservableValue<?>>concat(
                        Stream.of(format.valueProperty(), source.valueProperty(), filter),
                        Stream.concat(splits.values().stream(), Stream.of(filtered, unconfirmed))
                                .map(CheckBox::selectedProperty))
                .forEach(choice -> choice.subscribe((before, after) -> options.set(chosen())));
    }

    ReadOnlyObjectProperty<ExportOptions> options() {
        return options;
    }

    /** Lists the versions that are new, the newest first. None is ever removed. */
    void offer(List<Version> oldestFirst) {
        List<Optional<Version>> listed = source.getItems();
        oldestFirst.stream()
                .map(Optional::of)
                .filter(version -> !listed.contains(version))
                .forEach(version -> listed.add(1, version));
    }

    private ExportOptions chosen() {
        return ExportOptions.of(format.getValue())
                .ofVersion(source.getValue().orElse(null))
                .inSplits(Stream.of(Split.values())
                        .filter(split ->
                                Objects.requireNonNull(splits.get(split)).isSelected())
                        .collect(Collectors.toSet()))
                .matching(filtered.isSelected() ? filter.getValue() : QueueQuery.ALL)
                .withUnconfirmed(unconfirmed.isSelected());
    }

    private static String titleOf(Version version) {
        return Words.get("data.version", version.label(), Words.moment(version.made()));
    }

    private static String describe(QueueQuery query) {
        List<Facet> facets = Facet.of(query);
        return facets.isEmpty()
                ? Words.get("data.export.no-filter")
                : facets.stream().map(facet -> facet.text().get()).collect(Collectors.joining("  ·  "));
    }
}
