package org.bihua.studio.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;
import org.bihua.studio.ui.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CatalogueTest {
    @ParameterizedTest
    @EnumSource
    void noKeyIsTakenTwiceAndInputMethodsKeepTheirs(Group.Scope scope) {
        assertThat(Stream.of(Action.values())
                        .filter(action -> action.group.scope() == scope)
                        .flatMap(action -> action.keys.stream()))
                .doesNotHaveDuplicates()
                .doesNotContain(KeyCombination.valueOf("Shortcut+Space"), KeyCombination.valueOf("Ctrl+Space"));
    }

    @Test
    void theLensBorrowsOnlyTheKeysThatMoveDeleteAndChoose() {
        List<KeyCombination> others = Stream.of(Action.values())
                .filter(action -> action.group.scope() == Group.Scope.GENERAL)
                .flatMap(action -> action.keys.stream())
                .toList();

        assertThat(Stream.of(Action.values())
                        .filter(action -> action.group.scope() == Group.Scope.LENS && !action.group.isNumbered())
                        .filter(action -> action.keys.stream().anyMatch(others::contains)))
                .containsExactly(Action.ELEMENT_EARLIER, Action.ELEMENT_LATER, Action.REMOVE_ELEMENT);
    }

    @Test
    void theManualListsEveryKey() throws IOException {
        List<String> manual = Files.readAllLines(Path.of("../docs/keys.md"));
        ResourceBundle english = ResourceBundle.getBundle("org.bihua.studio.ui.words", Locale.ROOT);
        for (Action action : Action.values()) {
            if (!action.keys.isEmpty() && !action.group.isNumbered()) {
                String keys = action.keys.stream()
                        .map(key -> key.getName().replace("Shortcut", "Ctrl").replace("Shift+Ctrl", "Ctrl+Shift"))
                        .collect(Collectors.joining(", "));
                String title = english.getString(Words.key("action", action)).replace("...", "");
                assertThat(manual).contains("| " + title + " | " + keys + " |");
            }
        }
    }
}
