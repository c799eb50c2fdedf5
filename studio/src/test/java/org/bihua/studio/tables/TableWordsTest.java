package org.bihua.studio.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.engine.strokecode.InvalidCodeException;
import org.bihua.engine.strokecode.Position;
import org.bihua.projects.tables.Preview;
import org.bihua.projects.tables.Table;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.Test;

class TableWordsTest {
    private final Set<String> keys = ResourceBundle.getBundle("org.bihua.studio.tables.words", Locale.ROOT)
            .keySet();

    @Test
    void everyColumnHasAHeading() {
        assertThat(keys)
                .containsAll(Stream.of(Table.values())
                        .flatMap(table -> table.columns().stream())
                        .map(column -> "tables.column." + column.replace(' ', '-'))
                        .toList());
    }

    @Test
    void everyConstantThatIsShownHasWords() {
        assertWorded("tables.page", Table.values());
        assertWorded("tables.page", Page.values());
        assertWorded("tables.measure", Preview.Measure.values());
        assertWorded("tables.code", InvalidCodeException.Reason.values());
        assertWorded("tables.relation", Contrast.Relation.values());
        assertWorded("tables.value", Position.values());
    }

    private void assertWorded(String prefix, Enum<?>[] constants) {
        assertThat(keys)
                .containsAll(Stream.of(constants)
                        .map(constant -> Words.key(prefix, constant))
                        .toList());
    }
}
