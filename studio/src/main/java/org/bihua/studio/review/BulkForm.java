package org.bihua.studio.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.util.converter.DoubleStringConverter;
import org.bihua.projects.edit.Confirmable;
import org.bihua.studio.canvas.Standing;
import org.bihua.studio.queue.Facet;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Asks from what confidence on glyphs are to be confirmed unseen, and shows what that would cost. */
final class BulkForm extends Prompt {
    private static final List<Double> THRESHOLDS = List.of(Standing.SURE, 0.9, 0.95, 0.98, 0.99, 0.995, 0.999);
    private static final int AT_FIRST = THRESHOLDS.indexOf(0.95);

    private final Slider slider = new Slider(0, THRESHOLDS.size() - 1, AT_FIRST);
    private final ObjectProperty<Optional<Confirmable>> counted = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Confirmable.Forecast>> forecast = Bindings.createObjectBinding(
            () -> counted.get().map(glyphs -> glyphs.above(threshold())), counted, slider.valueProperty());

    BulkForm(List<Facet> filters, boolean untrained, ObjDoubleConsumer<Confirmable> confirm) {
        Look.give(this, "bulk-form");
        layOutSlider();
        String scope = filters.stream().map(facet -> facet.text().get()).collect(Collectors.joining("  ·  "));
        Label open = Widgets.label(counted.map(found -> found.map(glyphs ->
                        Words.get(filters.isEmpty() ? "review.bulk.all" : "review.bulk.within", glyphs.size(), scope))
                .orElseGet(() -> Words.get("review.bulk.counting"))));
        open.setId("bulk-scope");
        getChildren()
                .addAll(
                        Widgets.wrapping(open),
                        Widgets.label("review.bulk.threshold", "caption"),
                        slider,
                        Widgets.row(
                                "figures",
                                figure("glyphs", Confirmable.Forecast::glyphs),
                                figure("errors", Confirmable.Forecast::expectedErrors),
                                figure("rate", Confirmable.Forecast::errorRate),
                                figure(
                                        "left",
                                        expected -> counted.get().orElseThrow().size() - expected.glyphs())),
                        Widgets.wrapping(
                                Widgets.label(untrained ? "review.bulk.untrained" : "review.bulk.hint", "muted")));
        end(slider, "review.bulk.done", () -> confirm.accept(counted.get().orElseThrow(), threshold()))
                .disableProperty()
                .bind(forecast.map(
                        now -> now.filter(expected -> expected.glyphs() > 0).isEmpty()));
    }

    void show(Confirmable glyphs) {
        counted.set(Optional.of(glyphs));
    }

    private double threshold() {
        return thresholdAt(slider.getValue());
    }

    private static double thresholdAt(Number stop) {
        return THRESHOLDS.get((int) Math.round(stop.doubleValue()));
    }

    private void layOutSlider() {
        slider.setId("bulk-threshold");
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setBlockIncrement(1);
        slider.setSnapToTicks(true);
        slider.setShowTickLabels(true);
        slider.setShowTickMarks(true);
        slider.setLabelFormatter(new DoubleStringConverter() {
            @Override
            public String toString(Double stop) {
                return Words.get("review.bulk.stop", thresholdAt(stop));
            }
        });
    }

    private Node figure(String name, Function<Confirmable.Forecast, Number> read) {
        String key = "review.bulk." + name;
        Label value = Widgets.label(
                forecast.map(now -> now.map(read)
                        .map(number -> Words.get(key + ".value", number))
                        .orElse("–")),
                "value");
        value.setId("bulk-" + name);
        return Widgets.column("figure", value, Widgets.label(key, "muted", "small"));
    }
}
