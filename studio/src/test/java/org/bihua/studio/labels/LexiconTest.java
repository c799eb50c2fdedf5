package org.bihua.studio.labels;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexiconTest {
    private final Lexicon lexicon = Lexicon.shared();

    @ParameterizedTest
    @CsvSource({
        "zhong, 中",
        "ZHONG1, 中",
        "zhōng, 中",
        "ba3, 把",
        "nv3, 女",
        "nü3, 女",
        "nu:3, 女",
        "nǚ, 女",
        "zho, 中",
        "U+20BB7, 𠮷",
        "20bb7, 𠮷",
        "0x4e2d, 中",
        "u+41, A",
        "木子, 李",
        "木 zi, 李",
        "木+木, 林",
        "木木木, 森",
        "水 青, 清",
        "竹 毛, 笔",
        "、, 、"
    })
    void theLikeliestComesFirst(String query, String first) {
        assertThat(lexicon.find(query)).first().isEqualTo(first);
    }

    @Test
    void aCharacterIsFoundByEachOfItsReadingsAndNoOtherTone() {
        assertThat(lexicon.find("chang2")).contains("长");
        assertThat(lexicon.find("zhang3")).contains("长").doesNotContain("张");
    }

    @Test
    void aCommonCharacterWithASecondReadingComesBeforeTheRareOnes() {
        assertThat(lexicon.find("shui").subList(0, 6)).contains("水", "谁", "说");
    }

    @Test
    void componentsAreFoundByPinyinAtAnyDepthAndBeyondTheBmp() {
        assertThat(lexicon.find("mu zi").subList(0, 3)).contains("李");
        assertThat(lexicon.find("木 目 心").subList(0, 3)).contains("想");
        assertThat(lexicon.find("tu kou").subList(0, FoundGrid.PAGE)).contains("吐", "𠮷");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "+", "qqq", "U+D800", "U+110000", "U+0020", "木 qqq"})
    void nonsenseFindsNothing(String query) {
        assertThat(lexicon.find(query)).isEmpty();
    }

    @Test
    void anEntryTellsACharacterApartWithoutAFont() {
        assertThat(Entry.of("𠮷").about()).isEqualTo("土 + 口  ·  U+20BB7");
        assertThat(Entry.of("李").about()).isEqualTo("lǐ  ·  木 + 子  ·  U+674E");
    }
}
