package org.bihua.engine.strokecode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeReaderTest {
    private static final String WEI = "50,0,50,100 25,20,75,20 5,45,95,45 50,45,5,90 50,45,95,90";
    private static final String MO = "50,0,50,100 5,20,95,20 25,45,75,45 50,45,5,90 50,45,95,90";

    @ParameterizedTest
    @CsvSource({
        "333 122 1234 1234 1234 1234, true",
        "555 122 1234 1234 1234 1555, true", // Ds is 16/22.
        "555 122 1234 1234 1234 5555, false",
        "633 122 1234 1234 1234 1234, false", // A statistic is out by 3.
        "333 122 1230 1200 1200 1555, false",
        "333 122 1234 1234 1234 0000, true"
    })
    void acceptsWithinThePapersLimits(String code, boolean accepted) {
        CodeReader reader = CodeReader.of(Glyphs.tables("甲 3331221234123412341234"));

        assertThat(reader.read(StrokeCode.parse(code))).hasSize(accepted ? 1 : 0);
    }

    @Test
    void matchingZerosAreNotEnough() {
        CodeReader reader = CodeReader.of(Glyphs.tables("丁 0113001200000000000000"));

        assertThat(reader.read(StrokeCode.parse("0113001300000000000000"))).isEmpty();
    }

    @Test
    void aContrastRelationTellsEqualCodesApart() {
        Analysis wei = Glyphs.analysed(Glyphs.ink(WEI));
        Analysis mo = Glyphs.analysed(Glyphs.ink(MO));
        CodeTables equal = Glyphs.tables("未 " + wei.spelling(), "末 " + mo.spelling());
        CodeReader reader = CodeReader.of(equal.withContrasts(List.of(
                new Contrast("未", 2, Contrast.Relation.SHORTER, 3),
                new Contrast("末", 2, Contrast.Relation.LONGER, 3))));

        assertThat(equal.duplicates()).hasSize(1);
        assertThat(CodeReader.of(equal).read(mo)).allMatch(candidate -> candidate.confidence() <= 0.5);
        assertThat(reader.read(wei)).extracting(CodeCandidate::label).containsExactly("未", "末");
        assertThat(reader.read(mo)).extracting(CodeCandidate::label).containsExactly("末", "未");
    }

    @Test
    void aConfirmedGlyphIsNoLongerRejected() {
        Handwriting scan = Glyphs.drawn(Glyphs.reference("想"), 4);
        CodeTables before = Glyphs.tables("丁 0113001200000000000000");
        CodeTables after = before.withConfirmed(Map.of("想", Spelling.learnedFrom(scan, scan.writing())));

        assertThat(CodeReader.of(before).read(scan, scan.writing())).isEmpty();
        assertThat(CodeReader.of(after).read(scan, scan.writing()))
                .extracting(CodeCandidate::label)
                .containsExactly("想");
        assertThat(CodeReader.of(after).read(scan, Region.EMPTY)).isEmpty();
    }

    @Test
    void ofTwoCharactersThatFitAlikeTheOneThatHasLearnedMoreLeads() {
        List<Spelling> few = entries(20);
        List<Spelling> many = entries(100);
        CodeTables tables = Glyphs.tables().withDictionary(CodeDictionary.of(Map.of("甲", few, "乙", many)));

        assertThat(CodeReader.of(tables).read(StrokeCode.parse("000 122 1234 1234 1234 1234")))
                .extracting(CodeCandidate::label)
                .containsExactly("乙", "甲");
    }

    /** Codes that differ in their statistics alone. */
    private static List<Spelling> entries(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Spelling.parse((100 + i) + "122 1234 1234 1234 1234"))
                .toList();
    }

    @Test
    void theShippedTablesReadNeatGlyphsOfAllGb2312() {
        CodeTables tables = CodeTables.shipped();
        CodeReader reader = CodeReader.of(tables);
        List<String> sample = IntStream.range(0, 100)
                .mapToObj(i -> tables.dictionary().characters().get(67 * i))
                .toList();

        long right = sample.parallelStream()
                .filter(character -> {
                    Handwriting scan = Glyphs.drawn(Glyphs.reference(character), 3.5);
                    List<CodeCandidate> candidates = reader.read(scan, scan.writing());
                    assertThat(candidates).hasSizeLessThanOrEqualTo(10);
                    return !candidates.isEmpty() && candidates.get(0).label().equals(character);
                })
                .count();

        assertThat(tables.dictionary().characters()).hasSize(6763).containsAll(sample);
        assertThat(right).isGreaterThanOrEqualTo(85);
    }

    /** Fails when the analysis has changed and the shipped dictionary has not been built again. */
    @Test
    void theShippedMainCodesAreThoseOfTheReferenceForms() {
        for (String character : Gb2312.common().subList(0, 200)) {
            assertThat(CodeTables.shipped().mainCodeOf(character))
                    .contains(Glyphs.analysed(Glyphs.reference(character)).code(Glyphs.TABLE));
        }
    }
}
