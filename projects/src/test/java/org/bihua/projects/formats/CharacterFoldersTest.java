package org.bihua.projects.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bihua.projects.formats.Fixtures.encoded;
import static org.bihua.projects.formats.Fixtures.inkMl;
import static org.bihua.projects.formats.Fixtures.png;
import static org.bihua.projects.formats.Fixtures.write;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.labels.FolderNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CharacterFoldersTest {
    @TempDir
    Path folder;

    @Test
    void everyLabelHasANameThatIsSafeOnWindowsAndComesBack() throws IOException {
        List<String> labels =
                List.of("北", "/", "?", "a", "A", "CON", ".", "..", "7", "Ａ", "ａ", "\uF900", "\u8C48", "𠀀", "U+0041");
        List<String> names = labels.stream().map(FolderNames::of).toList();
        for (String name : names) {
            write(folder, "train/" + name + "/1.png", png());
        }

        assertThat(names).allMatch(name -> name.matches("\\p{IsHan}|U\\+[0-9A-F_U+]+"));
        assertThat(names.stream().map(name -> Normalizer.normalize(name, Normalizer.Form.NFD)
                        .toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
        assertThat(Found.in(folder).texts()).containsExactlyInAnyOrderElementsOf(labels);
    }

    @Test
    void aFewNumberedFoldersAreBatchesButTenAreDigits() throws IOException {
        for (int digit = 0; digit < 10; digit++) {
            write(folder, "digits/" + digit + "/1.png", png());
            write(folder, "batches/" + digit % 3 + "/1.png", png());
        }

        assertThat(String.join("", Found.in(folder).texts())).isEqualTo("0123456789");
    }

    @Test
    void aTightSoftCropKeepsItsLabelThoughItLooksLikeNoise() throws IOException {
        BufferedImage crop = new BufferedImage(40, 40, BufferedImage.TYPE_BYTE_GRAY);
        IntStream.range(0, 40 * 40)
                .forEach(i -> crop.getRaster().setSample(i % 40, i / 40, 0, 150 + 60 * Math.cos(i % 40 * Math.PI / 4)));
        write(folder, "川/1.png", encoded(crop, "png"));

        Found found = Found.in(folder);

        assertThat(found.only().handwriting().writing()).isEqualTo(Region.EMPTY);
        assertThat(found.lines().get(0).glyphs()).singleElement().satisfies(glyph -> {
            assertThat(glyph.label()).isEqualTo("川");
            assertThat(found.only().handwriting().marksOf(glyph.region())).hasSize(5);
        });
    }

    @Test
    void otherLabelsComeFirstAndALineIsNoCharacter() throws IOException {
        write(folder, "王/1.png", png());
        write(folder, "王/1.gt.txt", "北");
        write(
                folder,
                "王/2.inkml",
                inkMl(IntStream.range(0, 12)
                        .mapToObj(i -> "<trace>%d 0,%d 40,%d 0</trace>".formatted(50 * i, 50 * i + 20, 50 * i + 40))
                        .collect(Collectors.joining())));

        Found found = Found.in(folder);

        assertThat(found.texts()).containsExactly("北", "");
        assertThat(found.remarks()).singleElement().asString().contains("2.inkml", "more than one character");
    }
}
