package org.bihua.studio.training;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import org.bihua.projects.datasets.Version;
import org.bihua.studio.ui.Words;

/** A choice between the present work, which is the empty value, and the versions, the newest first. */
final class DataChoice extends ComboBox<Optional<Version>> {
    DataChoice(List<Version> oldestFirst, Optional<Version> chosen) {
        getItems().add(Optional.empty());
        oldestFirst.forEach(version -> getItems().add(1, Optional.of(version)));
        setCellFactory(list -> cell());
        setButtonCell(cell());
        setValue(chosen);
        setMaxWidth(Double.MAX_VALUE);
    }

    static String nameOf(Optional<Version> data) {
        return data.map(Version::label).orElseGet(() -> Words.get("training.present"));
    }

    private static ListCell<Optional<Version>> cell() {
        ListCell<Optional<Version>> cell = new ListCell<>();
        cell.itemProperty()
                .map(data -> nameOf(data)
                        + data.map(version -> " · " + Words.moment(version.made()))
                                .orElse(""))
                .subscribe(cell::setText);
        return cell;
    }
}
