package org.bihua.engine.strokecode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.bihua.engine.support.BinaryFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeTablesTest {
    private static final StrokeCode TYPED = StrokeCode.parse("000 133 a010 0000 1234 0000");

    private final CodeTables tables = Glyphs.tables(
            "甲 0211333200000011110000/0--- 0311333240000011110000/0---",
            "乙 0211333240000011110000/0---",
            "丙 0211333240000011110000/1---");
    private final CodedSubStructure person = Glyphs.TABLE.row("a010").orElseThrow();

    @Test
    void aTolerantCodeRecodesTheDictionaryWherePositionAndCrossingsAgree() {
        CodeTables changed = tables.withSubStructures(Glyphs.TABLE.with(person.withTolerantCode("3240")));

        assertThat(changed.charactersChangedFrom(tables)).containsExactly("甲", "乙");
        assertThat(changed.charactersWith("a010")).containsExactly("甲", "乙");
        assertThat(tables.duplicates().values()).containsExactly(List.of("乙", "丙"));
        assertThat(changed.duplicates().values()).containsExactly(List.of("甲", "乙"));
    }

    @Test
    void anEditedRowKeepsFollowingTheSubStructures() {
        StrokeCode main = tables.mainCodeOf("甲").orElseThrow();
        CodeTables edited = tables.withCodes(Map.of("甲", List.of(TYPED, main)));

        assertThat(edited.codesOf("甲")).containsExactly(TYPED, main);
        assertThat(edited.withSubStructures(Glyphs.TABLE.without("a010")).codesOf("甲"))
                .containsExactly(TYPED, StrokeCode.parse("021 133 3200 0000 1111 0000"));
    }

    @Test
    void differencesRestoreTheDictionary() {
        CodeDictionary edited =
                tables.withCodes(Map.of("乙", List.of(), "𠮷", List.of(TYPED))).dictionary();

        Map<String, List<Spelling>> differences = edited.differencesFrom(tables.dictionary());

        assertThat(differences).containsOnlyKeys("乙", "𠮷");
        assertThat(tables.dictionary().with(differences)).isEqualTo(edited);
    }

    @Test
    void confirmedCodesFollowTheMainOne() {
        List<Spelling> confirmed = List.of(Spelling.of(TYPED), Spelling.of(TYPED));

        assertThat(tables.withConfirmed(Map.of("乙", confirmed)).codesOf("乙"))
                .containsExactly(tables.mainCodeOf("乙").orElseThrow(), TYPED);
    }

    @Test
    void suggestsWhatWasReadWhereASubStructureWasPut() {
        Analysis right = Glyphs.fa();
        Analysis wrong = right.withType(1, ElementType.CURVED_HOOK);
        Spelling typed = Spelling.of(right.code(Glyphs.TABLE));
        List<Correction> corrections = List.of(
                new Correction(wrong, right.spelling()),
                new Correction(right, right.spelling()),
                new Correction(wrong, typed));

        assertThat(TolerantCodeSuggestion.from(corrections, Glyphs.TABLE))
                .containsExactly(new TolerantCodeSuggestion("a009", "4930", 2));
        SubStructureCodes mended =
                Glyphs.TABLE.with(Glyphs.TABLE.row("a009").orElseThrow().withTolerantCode("4930"));
        assertThat(wrong.code(mended).subStructureOf(0)).contains("a009");
        assertThat(TolerantCodeSuggestion.from(corrections, mended)).isEmpty();
    }

    @Test
    void refusesInvalidRowsWithTheReason() {
        Contrast contrast = new Contrast("未", 2, Contrast.Relation.SHORTER, 3);

        assertThatThrownBy(() -> person.withTolerantCode("3020")).hasMessageContaining("filled up to four with 0");
        assertThatThrownBy(() -> person.withTolerantCode("3200")).hasMessage("a010 has the code 3200 twice");
        assertThatThrownBy(() -> SubStructureCodes.of(List.of(person, person))).hasMessageContaining("the id a010");
        assertThatThrownBy(() -> new CodedSubStructure("a040", "x", Set.of(), 0, "1000", List.of()))
                .hasMessage("a040 needs a position");
        assertThatThrownBy(() -> new Contrast("未", 2, Contrast.Relation.LONGER, 2))
                .hasMessageContaining("itself");
        assertThatThrownBy(() -> tables.withContrasts(List.of(contrast, contrast)))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> tables.withCodes(Map.of(" ", List.of(TYPED)))).hasMessageContaining("blank");
    }

    @Test
    void thePublishedTableHas37RowsAndTwoClashes() {
        assertThat(Glyphs.TABLE.rows()).hasSize(37);
        assertThat(Glyphs.TABLE.clashes())
                .containsExactly(
                        new SubStructureCodes.Clash("2340", "a015", "a025"),
                        new SubStructureCodes.Clash("3540", "a023", "a030"));
    }

    @Test
    void survivesAFile(@TempDir Path folder) throws IOException {
        List<Spelling> many = IntStream.range(0, 600)
                .mapToObj(i -> Spelling.parse("9" + i % 10 + "9212a0" + i % 4 + "09000a" + (100 + i / 2) + "9999/-0-9"))
                .toList();
        CodeTables written = tables.withDictionary(tables.dictionary().with(Map.of("𠮷", many)))
                .withContrasts(List.of(new Contrast("甲", 1, Contrast.Relation.LOWER, 12)));
        Path file = folder.resolve("codes.bin");

        BinaryFiles.write(file, written, CodeTables::write);

        try (InputStream stream = Files.newInputStream(file)) {
            assertThat(BinaryFiles.read(stream, CodeTables::read)).isEqualTo(written);
        }
    }
}
