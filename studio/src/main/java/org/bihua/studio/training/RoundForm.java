package org.bihua.studio.training;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.rounds.RoundDetails;
import org.bihua.projects.rounds.RoundSettings;
import org.bihua.studio.ui.Prompt;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The settings of a round. */
final class RoundForm extends Prompt {
    private final DataChoice data;
    private final ObjectProperty<Media> media = new SimpleObjectProperty<>(Media.BOTH);
    private final TextField seed = new TextField(String.valueOf(RoundSettings.USUAL.seed()));
    private final CheckBox inFull = new CheckBox(Words.get("training.settings.in-full"));
    private final CheckBox activate = new CheckBox(Words.get("training.settings.activate"));

    RoundForm(List<Version> versions, Optional<Version> chosen, Consumer<RoundSettings> train) {
        data = new DataChoice(versions, chosen);
        data.setId("round-data");
        seed.setId("round-seed");
        inFull.setId("round-in-full");
        activate.setId("round-activate");
        activate.setSelected(true);
        // A version is always trained in full, so that its seed gives the same model.
        data.valueProperty().subscribe(version -> {
            inFull.setSelected(version.isPresent());
            inFull.setDisable(version.isPresent());
        });
        getChildren()
                .addAll(
                        Widgets.label("training.settings.data", "caption"),
                        data,
                        Widgets.label("training.settings.media", "caption"),
                        Widgets.choice("training.media", List.of(Media.values()), media),
                        Widgets.label("training.settings.seed", "caption"),
                        seed,
                        Parts.hint(Words.get("training.settings.seed.hint")),
                        inFull,
                        activate);
        end(seed, "training.settings.go", () -> train.accept(settings()))
                .disableProperty()
                .bind(seed.textProperty().map(text -> seedIn(text).isEmpty()));
    }

    void repeat(RoundDetails round) {
        seed.setText(String.valueOf(round.seed()));
        if (round.media().size() == 1) {
            media.set(round.media().contains(Medium.INK) ? Media.INK : Media.IMAGE);
        }
    }

    private RoundSettings settings() {
        RoundSettings settings =
                RoundSettings.USUAL.withSeed(seedIn(seed.getText()).orElseThrow());
        settings = data.getValue().map(settings::of).orElse(settings);
        settings = switch (media.get()) {
            case BOTH -> settings;
            case INK -> settings.only(Medium.INK);
            case IMAGE -> settings.only(Medium.IMAGE);
        };
        settings = inFull.isSelected() ? settings.inFull() : settings;
        return activate.isSelected() ? settings : settings.withoutActivating();
    }

    private static Optional<Long> seedIn(String text) {
        try {
            return Optional.of(Long.parseLong(text.strip()));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private enum Media {
        BOTH,
        INK,
        IMAGE
    }
}
