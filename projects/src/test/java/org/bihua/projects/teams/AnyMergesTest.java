package org.bihua.projects.teams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Region;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.CarelessPerson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds of a merge after any edits by anybody. */
class AnyMergesTest extends InTeam {
    private static final int SAMPLES = 8;
    private static final int RETURNS = 4;
    private static final int MOST_EDITS = 4;

    @ParameterizedTest
    @CsvSource({"1, INK", "2, INK", "3, IMAGE"})
    void noLabelIsLostUnseenAndMergingAgainChangesNothing(long seed, Medium medium) {
        Random random = new Random(seed);
        addSamples(random, medium);
        List<Project> people = List.of(handedTo(FIRST), handedTo(SECOND));
        List<Path> merged = new ArrayList<>();
        long disagreements = 0;

        for (int turn = 0; turn < RETURNS; turn++) {
            Project other = people.get(turn % 2);
            List<Sample> given = InkFiles.samplesOf(other);
            editAll(other, random);
            editAll(project, random);
            List<Sample> ours = InkFiles.samplesOf(project);
            merged.add(returnOf(other));

            disagreements += merge(merged.get(turn)).disagreements();

            for (int i = 0; i < SAMPLES; i++) {
                assertKeptOrListed(other.sample(i + 1), Work.of(given.get(i).annotation()));
                assertOwnersLabelsStand(ours.get(i));
            }
            merged.forEach(this::assertChangesNothing);
            decideSome(random);
            InkFiles.samplesOf(project).forEach(CarelessPerson::assertSound);
            merged.forEach(this::assertChangesNothing);
            assertChangesNothing(returnOf(other));
        }
        assertThat(disagreements).isGreaterThan(SAMPLES);
    }

    @Test
    void ifOnlyOneSideWorksTheProjectEndsAsTheirs() {
        Random random = new Random(4);
        addSamples(random, Medium.INK);
        Project other = handedTo(FIRST);

        for (int turn = 0; turn < RETURNS; turn++) {
            editAll(other, random);
            assertThat(merge(other).disagreements()).isZero();
            assertThat(InkFiles.samplesOf(project)).allSatisfy(sample -> assertThat(SampleMerge.differ(
                            sample.annotation(), other.sample(sample.id()).annotation()))
                    .as(
                            "%s against %s",
                            sample.annotation(), other.sample(sample.id()).annotation())
                    .isFalse());
        }
    }

    private void addSamples(Random random, Medium medium) {
        for (int i = 0; i < SAMPLES; i++) {
            LabelledSample written = InkFiles.written(random.nextInt(1000), "去北京", Layout.HORIZONTAL, medium);
            InkFiles.importInto(project, InkFiles.bare(newPath(), written));
        }
    }

    private static void editAll(Project where, Random random) {
        for (long sample = 1; sample <= SAMPLES; sample++) {
            CarelessPerson.edit(where, sample, random, random.nextInt(MOST_EDITS + 1));
        }
    }

    private void decideSome(Random random) {
        for (Disagreement each : project.teams().disagreements()) {
            if (random.nextInt(3) > 0) {
                project.teams().decide(List.of(each), random.nextBoolean() ? Side.OURS : Side.THEIRS);
            }
        }
    }

    private void assertKeptOrListed(Sample returned, Work given) {
        Sample now = project.sample(returned.id());
        CarelessPerson.assertSound(now);
        List<Region> disputed = project.teams().disagreements().stream()
                .filter(each -> each.sample() == returned.id())
                .map(Disagreement::ink)
                .toList();
        assertThat(returned.annotation().glyphs())
                .filteredOn(glyph ->
                        glyph.confirmed() && given.on(glyph.region()).label().isEmpty())
                .filteredOn(glyph -> disputed.stream().noneMatch(glyph.region()::intersects))
                .allSatisfy(glyph -> assertHolds(now, glyph));
    }

    private void assertOwnersLabelsStand(Sample before) {
        assertThat(before.annotation().glyphs())
                .filteredOn(glyph -> glyph.confirmedBy() instanceof Provenance.Person person
                        && person.name().equals("tester"))
                .allSatisfy(glyph -> assertHolds(project.sample(before.id()), glyph));
    }

    private static void assertHolds(Sample sample, AnnotatedGlyph glyph) {
        assertThat(sample.annotation().glyphs())
                .extracting(AnnotatedGlyph::region, AnnotatedGlyph::label, AnnotatedGlyph::confirmed)
                .contains(tuple(glyph.region(), glyph.label(), true));
    }
}
