package org.bihua.projects.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.GBK;
import static org.bihua.projects.formats.Fixtures.bars;
import static org.bihua.projects.formats.Fixtures.dgrl;
import static org.bihua.projects.formats.Fixtures.dgrlLine;
import static org.bihua.projects.formats.Fixtures.encoded;
import static org.bihua.projects.formats.Fixtures.gnt;
import static org.bihua.projects.formats.Fixtures.inkMl;
import static org.bihua.projects.formats.Fixtures.joined;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.pot;
import static org.bihua.projects.formats.Fixtures.tiff;
import static org.bihua.projects.formats.Fixtures.turnedJpeg;
import static org.bihua.projects.formats.Fixtures.wptt;
import static org.bihua.projects.formats.Fixtures.write;
import static org.bihua.projects.formats.Fixtures.zip;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged files give samples or a message of the reader's own, and never an exception. */
class MutationTest {
    private static final int TRIALS = Integer.getInteger("mutations", 150);
    private static final List<String> SPLICES =
            List.of("-1", "0", "99999999999", "1e39", "\"", "\n", "(", "[]", "\uFFFF", ".");

    @TempDir
    Path folder;

    static Stream<Arguments> files() throws IOException {
        BufferedImage small = bars(1, 1, 9, 3).getSubimage(0, 0, 12, 6);
        int[] stroke = {1, 2, 3, 4};
        String group =
                "<traceGroup><annotation type='truth'>北</annotation><traceView traceDataRef='0' to='2'/></traceGroup>";
        String embedded = '"' + Base64.getEncoder().encodeToString(png()) + '"';
        return Stream.of(
                Arguments.of("a.pot", joined(pot("北", stroke), pot("a", stroke, stroke))),
                Arguments.of("a.gnt", joined(gnt("北", small), gnt("a", small))),
                Arguments.of("a.dgrl", dgrl(dgrlLine("北京", 5, 5, small), dgrlLine("a", 5, 9, small))),
                Arguments.of("a.wptt", wptt(List.of("北京", "a"), stroke, stroke, stroke, stroke)),
                Arguments.of("a.png", png()),
                Arguments.of("a.jpg", turnedJpeg(small, 6)),
                Arguments.of("a.bmp", encoded(small, "bmp")),
                Arguments.of("a.tif", tiff("LZW", small, small)),
                Arguments.of("a.zip", zip(GBK, Map.of("北/a.png", png(), "b.pot", pot("北", stroke)))),
                text("a.inkml", inkMl("<trace id='0'>1 2,'3'4,\"1\"1</trace>" + group)),
                text("a.sexp", InkFormatsTest.ZINNIA),
                text("tegaki.xml", InkFormatsTest.TEGAKI),
                text("unipen.dat", InkFormatsTest.UNIPEN),
                text("page.xml", PageXmlTest.page(PageXmlTest.line(PageXmlTest.glyph("北", 5, 5, 60, 30)))),
                text("alto.xml", DrawnLabelsTest.ALTO),
                text("p.box", DrawnLabelsTest.BOX + "\t 1 1 2 2 0\nWordStr 0 0 90 30 0 #上海\n"),
                text("Label.txt", DrawnLabelsTest.PPOCR),
                text("labelme.json", DrawnLabelsTest.LABELME),
                text(
                        "embedded.json",
                        DrawnLabelsTest.LABELME.replace("p.png", "q.png").replace("null", embedded)),
                text("labels.csv", "file,label\np.png,\"北,京\"\n"),
                text("p.gt.txt", "北京\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void survivesDamage(String name, byte[] whole) throws IOException {
        write(folder, "p.png", encoded(bars(10, 10, 60, 4), "png"));
        Random random = new Random(name.hashCode());
        assertThat(Found.in(write(folder, name, whole)).samples()).isNotEmpty();
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = mutated(trial % 3 == 0 ? mutated(whole, random) : whole, random);

            Found found = Found.in(write(folder, name, bytes));

            assertThat(found.failures())
                    .as("trial %d", trial)
                    .allMatch(failure -> failure.startsWith(folder.toString()))
                    .noneMatch(failure -> failure.matches("(?s).*(Exception|: null$|java\\.).*"));
            refused += found.failures().isEmpty() ? 0 : 1;
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aProjectsTableSurvivesDamage() throws IOException {
        byte[] whole = "Parts\nname;remark\r\n刂;\"a;\"\"b\n\"\r\n灬;'=1\r\n".getBytes(UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Path file = write(folder, "table.csv", mutated(whole, random));
            try {
                assertThat(CsvFile.read(file, List.of("name", "remark")))
                        .allMatch(row -> row.cells().size() == 2);
            } catch (IOException refusal) {
                assertThat(refusal).hasMessageStartingWith(file + ": ").hasMessageNotContaining("Exception");
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(0, TRIALS);
    }

    private static byte[] mutated(byte[] whole, Random random) {
        int at = random.nextInt(whole.length + 1);
        byte[] before = Arrays.copyOf(whole, at);
        byte[] after = Arrays.copyOfRange(whole, Math.min(whole.length, at + 1), whole.length);
        int from = random.nextInt(whole.length + 1);
        return switch (random.nextInt(6)) {
            case 0 -> before;
            case 1 -> joined(before, after);
            case 2 -> joined(before, SPLICES.get(random.nextInt(SPLICES.size())).getBytes(UTF_8), after);
            case 3 -> joined(before, Arrays.copyOfRange(whole, from, whole.length));
            case 4 -> joined(before, Arrays.copyOfRange(whole, from, from + 1), after);
            default -> joined(before, new byte[] {(byte) random.nextInt()}, after);
        };
    }

    private static Arguments text(String name, String content) {
        return Arguments.of(name, content.getBytes(UTF_8));
    }
}
