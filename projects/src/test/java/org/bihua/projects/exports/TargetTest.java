package org.bihua.projects.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.ProjectException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An export appears whole or not at all, and touches nothing else. */
class TargetTest extends Exporting {
    private static final ExportOptions PAGE = ExportOptions.of(ExportFormat.PAGE);

    @BeforeEach
    void fill() {
        hold(scrawls.ink("001", "北京"), scrawls.ink("002", "上海"));
    }

    @Test
    void cancellingAtAnyMomentLeavesNothing() throws IOException {
        AtomicInteger moments = new AtomicInteger();
        project.export(PAGE, temp.resolve("whole"), done -> moments.incrementAndGet());
        assertThat(moments).hasValueGreaterThan(2);
        for (int moment = 0; moment < moments.get(); moment++) {
            AtomicInteger left = new AtomicInteger(moment);
            assertThatThrownBy(() -> project.export(PAGE, out.resolve("deep/down"), done -> {
                        assertThat(out).doesNotExist();
                        if (left.getAndDecrement() == 0) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(namesIn(out.getParent())).isEmpty();
        }
    }

    @Test
    void theNextExportClearsWhatAKilledOneLeft() throws IOException {
        List<String> leftovers = new ArrayList<>();
        project.export(PAGE, out, done -> {
            if (done == 1) {
                leftovers.addAll(uncheckedNamesIn(out.getParent()));
            }
        });
        Files.move(out, temp.resolve("first"));
        assertThat(leftovers).allMatch(name -> name.startsWith(".")).anyMatch(name -> name.endsWith(".xml"));
        for (String name :
                leftovers.stream().filter(each -> each.endsWith(".xml")).toList()) {
            Files.createDirectories(out.resolveSibling(name).getParent());
            Files.writeString(out.resolveSibling(name), "<half");
        }
        export(ExportFormat.POT);
        assertThat(namesIn(out.getParent()))
                .containsExactly("out", "out/001.pot", "out/002.pot", "out/data-card.json", "out/data-card.md");
    }

    @Test
    void aFileOrAFolderWithFilesIsLeftAlone() throws IOException {
        Path notes = Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "mine");
        assertTaken(() -> export(PAGE));
        assertTaken(() -> project.export(PAGE, notes, done -> {}));
        assertTaken(() -> project.export(PAGE, project.folder(), done -> {}));
        assertFails(
                ProjectException.Reason.CANNOT_WRITE,
                () -> project.export(PAGE, notes.resolve("below"), done -> {}),
                "is not a folder");
        assertThat(namesIn(out.getParent())).containsExactly("out", "out/notes.txt");
        assertThat(notes).hasContent("mine");
    }

    @Test
    void whatComesToTheTargetMeanwhileIsLeftAloneToo() throws IOException {
        assertTaken(() ->
                project.export(PAGE, out, done -> out.resolve("mine").toFile().mkdirs()));
        assertThat(namesIn(out.getParent())).containsExactly("out", "out/mine");
    }

    @Test
    void aSecondExportToTheSamePlaceIsRefusedAndTheFirstGoesOn() {
        project.export(PAGE, out, done -> assertTaken(() -> export(ExportFormat.POT)));
        assertThat(textsIn(out)).containsExactly("北京", "上海");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link takes a privilege there")
    void anEmptyFolderIsFilledEvenThroughALink() throws IOException {
        Path real = Files.createDirectory(temp.resolve("real"));
        Files.createSymbolicLink(out, real);
        export(PAGE);
        assertThat(out).isSymbolicLink();
        assertThat(textsIn(real)).containsExactly("北京", "上海");
    }

    @ParameterizedTest
    @EnumSource
    void namesAreSafeOnWindowsAndStayInside(ExportFormat format) throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String name : List.of(
                "../../up",
                "..",
                "/abs",
                "C:\\x",
                "CON",
                "con",
                "nul.txt",
                "a",
                "A",
                "x. ",
                "?*|",
                "\u0001",
                "README",
                "长".repeat(300))) {
            Sample sample = scrawls.ink(name, List.of(List.of(name), List.of("北")), Layout.HORIZONTAL);
            samples.add(new Sample(0, new Origin(name, 0, name, false), sample.handwriting(), sample.annotation()));
        }
        hold(samples);
        ExportReport report = export(format);
        List<String> names = namesIn(out.getParent());
        assertThat(names).allMatch(name -> name.equals("out") || name.startsWith("out/"));
        assertThat(names).map(name -> name.toLowerCase(Locale.ROOT)).doesNotHaveDuplicates();
        assertThat(names)
                .flatMap(name -> List.of(name.split("/", -1)))
                .noneMatch(Pattern.compile("(?i)[<>:\"\\\\|?*\\p{Cc}]|[. ]$|^(con|nul)(\\.|$)")
                        .asPredicate());
        assertThat(report.classes()).containsEntry("北", 1L + samples.size());
    }

    private static void assertTaken(Runnable export) {
        assertThatExceptionOfType(ExportException.class)
                .isThrownBy(export::run)
                .matches(refusal -> refusal.reason() == ExportException.Reason.TARGET_TAKEN);
    }

    private static List<String> uncheckedNamesIn(Path folder) {
        try {
            return namesIn(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
