package org.bihua.engine.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.BinaryFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonsTest {
    private final StructureModel model = StructureModel.starter();

    /** 叶 with its 口 written last. */
    private final Ink backwards = Written.inOrder("叶", 3, 4, 0, 1, 2);

    private final ConfirmedPart mouth =
            new ConfirmedPart(backwards, backwards.writing(), "叶", "口", backwards.regionOf(2, 5));

    @Test
    void oneConfirmedPartIsFoundAgainAndInOtherCharacters() {
        StructureModel taught = model.taughtBy(List.of(mouth));
        Ink other = Written.inOrder("叮", 3, 4, 0, 1, 2);

        assertThat(model.detect(backwards, backwards.writing(), "叶")).isEmpty();
        assertThat(model.detect(other, other.writing(), "叮")).isEmpty();
        assertThat(taught.detect(backwards, backwards.writing(), "叶")).contains(new DetectedPart("口", mouth.region()));
        assertThat(taught.detect(other, other.writing(), "叮")).contains(new DetectedPart("口", other.regionOf(2, 5)));
        assertThat(taught.rerank(backwards, backwards.writing(), Written.evenly("计", "汁", "叶"))
                        .get(0)
                        .label())
                .isEqualTo("叶");
    }

    @Test
    void aPartCanBeTaughtInACharacterThatTheTableDoesNotGiveIt() {
        Ink ink = Written.neatly("古");
        StructureModel taught =
                model.taughtBy(List.of(new ConfirmedPart(ink, ink.writing(), "古", "口", ink.regionOf(2, 5))));

        assertThat(model.detect(ink, ink.writing(), "古")).isEmpty();
        assertThat(taught.detect(ink, ink.writing(), "古")).contains(new DetectedPart("口", ink.regionOf(2, 5)));
        assertThat(taught.with(model.table().without("口")).detect(ink, ink.writing(), "古"))
                .isEmpty();
        assertThat(taught.rerank(ink, ink.writing(), Written.evenly("右", "古"))
                        .get(0)
                        .label())
                .isEqualTo("古");
    }

    @Test
    void theThresholdFollowsTheConfirmedParts() {
        Ink neat = Written.neatly("叶");
        ConfirmedPart easy = new ConfirmedPart(neat, neat.writing(), "叶", "口", neat.regionOf(0, 3));
        double usual = Lessons.NONE.threshold("口");

        assertThat(Lessons.of(List.of(mouth), model.table()).threshold("口")).isGreaterThan(usual);
        assertThat(Lessons.of(List.of(easy), model.table()).threshold("口")).isLessThan(usual);
        assertThat(Lessons.of(List.of(mouth), model.table()).threshold("木")).isEqualTo(usual);
    }

    @Test
    void partsThatCannotTeachArePassedOver() {
        List<ConfirmedPart> parts = Stream.of(
                        Region.EMPTY, backwards.writing(), backwards.regionOf(1, 3), Region.range(900, 950))
                .map(region -> new ConfirmedPart(backwards, backwards.writing(), "叶", "口", region))
                .toList();

        assertThat(Lessons.of(parts, model.table()).templates("口", List.of("叶")))
                .isEmpty();
        assertThat(Lessons.of(List.of(mouth), model.table().without("口")).namesIn("叶"))
                .isEmpty();
    }

    @Test
    void aFileKeepsTheTableTheLessonsAndTheFusion(@TempDir Path folder) throws IOException {
        List<ClassifiedGlyph> glyphs = Written.byHand(40, 1);
        StructureModel written =
                model.with(model.table().without("灬")).taughtBy(List.of(mouth)).calibratedOn(glyphs);
        BinaryFiles.write(folder.resolve("model"), written, StructureModel::write);

        StructureModel read = BinaryFiles.read(Files.newInputStream(folder.resolve("model")), StructureModel::read);

        assertThat(read.table()).isEqualTo(written.table());
        assertThat(read.detect(backwards, backwards.writing(), "叶")).contains(new DetectedPart("口", mouth.region()));
        assertThat(glyphs).allSatisfy(glyph -> assertThat(read.rerank(glyph.ink(), glyph.region(), glyph.candidates()))
                .isEqualTo(written.rerank(glyph.ink(), glyph.region(), glyph.candidates())));
    }
}
