package org.bihua.projects.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.bihua.engine.language.Language;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.DatasetException.Reason;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.ContentKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest extends InDataset {
    private static final StrokeCode CODE = StrokeCode.parse("099 133 9999 0000 9998 0000");
    private static final int STEPS = 70;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aVersionReadsTheSameWhateverIsEditedUndoneOrImportedLater(long seed) {
        Random random = new Random(seed);
        Map<Version, List<Sample>> frozen = new LinkedHashMap<>();
        scrawl(0, 3);
        for (int step = 0; step < STEPS; step++) {
            if (step % 7 == 0) {
                frozen.put(freeze("v" + step), confirmedSamples());
            }
            meddle(random);
            if (step == STEPS / 2) {
                reopen();
            }
        }

        assertThat(Set.copyOf(frozen.values())).hasSizeGreaterThan(5);
        frozen.forEach((version, samples) -> {
            List<Sample> read = new ArrayList<>();
            open(version.name()).forEach(member -> true, (member, sample) -> read.add(sample));
            assertThat(read).extracting(Sample::annotation).isEqualTo(annotationsOf(samples));
            assertThat(read)
                    .extracting(sample -> ContentKey.of(sample.handwriting()))
                    .isEqualTo(keysOf(samples));
            assertThat(version.census().total().samples()).isEqualTo(samples.size());
            frozen.keySet().forEach(other -> assertThat(
                            compare(version.name(), other.name()).isEmpty())
                    .as("no difference exactly where the hashes are equal")
                    .isEqualTo(version.hash().equals(other.hash())));
        });
    }

    @Test
    void theHashFollowsFromTheContentAlone() {
        scrawl(0, 2);
        scrawl(2, 4);
        Version first = freeze("first");
        project.apply(1, new Edit.Label(0, 0, "南"));
        Version relabelled = freeze("relabelled");
        project.apply(1, new Edit.Label(0, 0, "北"));
        assertThat(freeze("mended").hash()).isEqualTo(first.hash()).isNotEqualTo(relabelled.hash());

        project.close();
        project = Project.openOrCreate(temp.resolve("another"));
        scrawl(2, 4);
        scrawl(0, 2);
        assertThat(freeze("elsewhere").hash()).isEqualTo(first.hash());
    }

    @Test
    void theDifferenceCountsSamplesGlyphsAndTableRows() {
        scrawl(0, 3);
        freeze("before");
        project.apply(1, new Edit.Label(0, 0, "南"));
        project.apply(2, new Edit.Unconfirm(0, 0));
        project.apply(2, new Edit.Unconfirm(0, 1));
        scrawl(3, 5);
        project.workbench().apply(tables -> tables.with(tables.codes().withCodes(Map.of("永", List.of(CODE)))));
        freeze("after");

        Difference difference = compare("before", "after");

        assertThat(List.of(difference.added(), difference.removed(), difference.changed()))
                .containsExactly(2L, 1L, 1L);
        assertThat(List.of(difference.glyphsAdded(), difference.glyphsRemoved(), difference.relabelled()))
                .containsExactly(4L, 2L, 1L);
        assertThat(difference.samples().get(0))
                .extracting(SampleChange::before, SampleChange::after)
                .containsExactly("北京", "南京");
        assertThat(difference.tableRows()).containsExactly("dictionary 永");
        assertThat(compare("after", "before").removed()).isEqualTo(2);
        assertThat(open("before").differsOnlyInSamplesFrom(open("after"))).isFalse();
        project.undo();
        assertThat(open("before").differsOnlyInSamplesFrom(project.datasets().present()))
                .isTrue();
        assertThat(open("after").tables().codes().codesOf("永")).containsExactly(CODE);
        assertThat(open("before").tables()).isEqualTo(project.tables());
    }

    @Test
    void badNamesAreRefusedAndACancelledVersionLeavesItsNameFree() {
        scrawl(0, 2);
        assertThatThrownBy(() -> project.datasets().freeze("第一版", done -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        Version version = freeze("第一版");

        assertRefused(Reason.NAME_TAKEN, () -> freeze(" 第一版 "), "第一版");
        assertRefused(Reason.BAD_NAME, () -> freeze("../x"), "../x");
        assertRefused(Reason.NO_SUCH_VERSION, () -> open("x' OR '1'='1"), "no version");
        assertThat(project.datasets().versions()).containsExactly(version);
        assertThat(project.datasets().find(version.hash().substring(0, 6))).isEqualTo(version);
        assertThat(project.datasets().freeze(done -> {})).isEqualTo(version);
    }

    @Test
    void aVersionKeepsATextThatIsRemovedLater() throws IOException {
        Texts texts = project.datasets().texts();
        Path file =
                Files.writeString(temp.resolve("streets.txt"), "北京市海淀区\r\n\r\n 上海市黄浦区 \r\n", Charset.forName("GBK"));
        Version without = freeze("without");
        LanguageText text = texts.add(file, Language.ADDRESS);
        assertThat(texts.add(file, Language.ADDRESS)).isEqualTo(text);
        assertThat(freeze("with").hash()).isNotEqualTo(without.hash());
        texts.remove("streets.txt");

        assertThat(texts.all()).isEmpty();
        assertThat(open("with").linesOf(Language.ADDRESS)).containsExactly("北京市海淀区", "上海市黄浦区");
        assertThat(open("with").linesOf(Language.GENERAL)).isEmpty();
        assertThat(compare("without", "with").texts()).containsExactly("streets.txt");
        assertThat(freeze("again").hash()).isEqualTo(without.hash());
        assertRefused(Reason.NO_SUCH_TEXT, () -> texts.remove("streets.txt"), "streets.txt");
        Path english = Files.writeString(temp.resolve("english.txt"), "no hanzi");
        assertRefused(Reason.BAD_TEXT, () -> texts.add(english, Language.GENERAL), "english.txt: it has no Chinese");
        assertRefused(Reason.BAD_TEXT, () -> texts.add(temp.resolve("gone.txt"), Language.GENERAL), "gone.txt");
    }

    private void meddle(Random random) {
        List<Sample> samples = InkFiles.samplesOf(project);
        int choice = random.nextInt(samples.isEmpty() ? 2 : 9);
        if (choice == 0) {
            int from = random.nextInt(12);
            scrawl(from, from + 2);
        } else if (choice == 1) {
            project.redo();
        } else if (choice < 5) {
            project.undo();
        } else {
            Sample sample = samples.get(random.nextInt(samples.size()));
            int glyph = random.nextInt(sample.lines().get(0).glyphs().size());
            project.apply(sample.id(), choice < 7 ? new Edit.Unconfirm(0, glyph) : new Edit.Label(0, glyph, "南"));
        }
    }

    private List<Sample> confirmedSamples() {
        return InkFiles.samplesOf(project).stream()
                .filter(sample -> sample.annotation().glyphs().stream().anyMatch(AnnotatedGlyph::confirmed))
                .toList();
    }

    private Difference compare(String from, String to) {
        return project.datasets().compare(open(from), open(to));
    }

    private static List<Annotation> annotationsOf(List<Sample> samples) {
        return samples.stream().map(Sample::annotation).toList();
    }

    private static List<UUID> keysOf(List<Sample> samples) {
        return samples.stream()
                .map(sample -> ContentKey.of(sample.handwriting()))
                .toList();
    }
}
