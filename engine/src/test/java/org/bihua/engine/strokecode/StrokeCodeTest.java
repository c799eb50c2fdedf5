package org.bihua.engine.strokecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokeCodeTest {
    private final StrokeCode fa = StrokeCode.parse("131133a009000021130000");

    @Test
    void hasGroupsAndParts() {
        assertThat(fa.groups()).containsExactly("131", "133", "a009", "0000", "2113", "0000");
        assertThat(List.of(fa.crossings(), fa.horizontals(), fa.verticals())).containsExactly(1, 3, 1);
        assertThat(fa.subStructureOf(0)).contains("a009");
        assertThat(fa.subStructureOf(1)).isEmpty();
    }

    @Test
    void acceptsWhatAnInputMethodTypes() {
        assertThat(StrokeCode.parse("１３１　133 A009 0000 2113 0000")).isEqualTo(fa);
    }

    @Test
    void comparesPlaceByPlace() {
        StrokeCode other = StrokeCode.parse("141132a009000021175000");

        assertThat(fa.differencesFrom(other)).containsExactly(1, 5, 17, 18);
        assertThat(fa.ds(other)).isEqualTo(18 / 22.0);
        assertThat(fa.db(other)).isEqualTo(5 / 6.0);
        assertThat(other.db(fa)).isEqualTo(5 / 7.0);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, TOO_SHORT",
        "31133 1234 0000 2113 0000, 22, TOO_SHORT",
        "131 133 a009 0000 2113 00000, 23, TOO_LONG",
        "1x1 133 a009 0000 2113 0000, 2, NOT_A_DIGIT",
        "131 133 a009 0000 2a13 0000, 16, NOT_A_DIGIT",
        "131 300 1234 a009 0000 0000, 11, NOT_A_DIGIT",
        "131 113 a009 0000 2113 0000, 4, UNKNOWN_FORM",
        "131 133 a009 0000 2013 0000, 17, ELEMENT_AFTER_END",
        "131 300 a024 1000 0000 0000, 11, ELEMENT_AFTER_END",
        "131 133 a009 1000 2113 0000, 11, OUTSIDE_FORM",
        "131 300 1234 1234 1230 0000, 17, OUTSIDE_FORM",
        "131 133 a009 0000 a037 0000, 15, UNKNOWN_SUB_STRUCTURE"
    })
    void refusesWithPositionAndReason(String text, int position, InvalidCodeException.Reason reason) {
        assertThatThrownBy(() -> Glyphs.TABLE.parse(text))
                .hasMessageStartingWith("position " + position + ": ")
                .isInstanceOfSatisfying(
                        InvalidCodeException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }
}
