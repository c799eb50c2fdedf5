package org.bihua.projects.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.inkMl;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.write;
import static org.bihua.projects.formats.Fixtures.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("1,000,000 points", inkMl("<trace>" + "1 2,".repeat(1_000_001) + "</trace>")),
                Arguments.of("50,000 strokes", "(character (strokes " + "((1 2))".repeat(50_001) + "))"),
                Arguments.of("units in a coordinate", ".PEN_DOWN\n1 1e30\n"),
                Arguments.of("deeper than the limit of 100", "{\"shapes\":" + "[".repeat(200)),
                Arguments.of("50,000 boxes", "a 1 1 9 9 0\n".repeat(50_001)),
                Arguments.of("20 layers", "a 0 0 120 60 0\nb 1 0 120 60 0\n".repeat(11)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void namesTheLimitAndGoesOn(String limit, String content) throws IOException {
        write(folder, "a.data", content);
        write(folder, "a.png", png());

        Found found = Found.in(folder);

        assertThat(found.failures()).singleElement().asString().contains("a.data", limit);
        assertThat(found.texts()).containsExactly("");
    }

    @ParameterizedTest
    @CsvSource({"2000000000,would unpack to 1907 MB", "9,size is wrong"})
    void aZipUnpacksToNoMoreThanItSaysAndThatHasALimit(int stated, String cause) throws IOException {
        byte[] zip = zip(UTF_8, Map.of("a.png", png()));
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryOf(zip) + 24, stated);

        Found found = Found.in(write(folder, "a.zip", zip));

        assertThat(found.samples()).isEmpty();
        assertThat(found.failures()).singleElement().asString().contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"8,1,it has a password", "10,14,another method than Deflate"})
    void aZipThatCannotBeUnpackedSaysWhy(int field, byte value, String cause) throws IOException {
        byte[] zip = zip(UTF_8, Map.of("a.png", png()));
        zip[directoryOf(zip) + field] = value;

        assertThat(Found.in(write(folder, "a.zip", zip)).failures())
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void aTableWithAFaultInEveryRowNamesAHundredAndCountsTheRest() throws IOException {
        List<String> failures =
                Found.in(write(folder, "labels.tsv", "a.png\t北\n".repeat(150))).failures();

        assertThat(failures).hasSize(101).last().asString().endsWith("further rows with faults: 50");
    }

    private static int directoryOf(byte[] zip) {
        return new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    }
}
