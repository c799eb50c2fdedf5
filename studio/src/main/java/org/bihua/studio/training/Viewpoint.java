package org.bihua.studio.training;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Task;

/** What the user has chosen to look at. It stays from one round's page to the next, so that they can be compared. */
final class Viewpoint {
    final ObjectProperty<Task> task = new SimpleObjectProperty<>(Task.INK_CHARACTERS);

    /** Not test at first: this is the page on which a model is chosen. */
    final ObjectProperty<Split> split = new SimpleObjectProperty<>(Split.VALIDATION);
}
