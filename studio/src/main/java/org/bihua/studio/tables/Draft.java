package org.bihua.studio.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bihua.projects.tables.TableEdit;

/** The values in a form before they are proposed, and why they were last refused. */
final class Draft {
    final BooleanProperty changed = new SimpleBooleanProperty();
    final ObjectProperty<Optional<IllegalArgumentException>> refusal = new SimpleObjectProperty<>(Optional.empty());

    private final Changes changes;
    private final List<Field<?>> fields = new ArrayList<>();

    Draft(Changes changes) {
        this.changes = changes;
    }

    <T> Property<T> field(T stored) {
        Field<T> field = new Field<>(new SimpleObjectProperty<>(stored), stored);
        fields.add(field);
        field.value().subscribe((before, after) -> {
            changed.set(fields.stream().anyMatch(Field::differs));
            refusal.set(Optional.empty());
        });
        return field.value();
    }

    void revert() {
        fields.forEach(Field::revert);
    }

    /** Shows what an edit would do, unless it is refused, whether in the making or by the tables. */
    void propose(Supplier<TableEdit> edit) {
        Consumer<IllegalArgumentException> refuse = reason -> refusal.set(Optional.of(reason));
        try {
            changes.propose(edit.get(), refuse);
        } catch (IllegalArgumentException reason) {
            refuse.accept(reason);
        }
    }

    private record Field<T>(Property<T> value, T stored) {
        boolean differs() {
            return !stored.equals(value.getValue());
        }

        void revert() {
            value.setValue(stored);
        }
    }
}
