package org.bihua.projects.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.CarelessPerson;
import org.bihua.projects.fixtures.Portrait;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Step;
import org.bihua.projects.tables.Table;
import org.bihua.projects.tables.TableEdits;
import org.bihua.projects.teams.Share;
import org.bihua.projects.teams.Side;
import org.bihua.projects.teams.Teams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Any run of steps, of any kinds and on any samples, is undone to its start and redone to its end. */
class AnyStepsTest extends InProject {
    private static final int STEPS = 60;
    private static final int MOST_TRIES = 1000;
    private static final Set<Action> BEYOND_ONE_SAMPLE = EnumSet.of(
            Action.IMPORT, Action.WRITE, Action.EDIT_TABLE, Action.CONFIRM_IN_BULK, Action.MERGE, Action.SETTLE);
    private static final List<Table> TABLES = List.of(Table.values());

    private final Set<Action> made = EnumSet.noneOf(Action.class);
    private Project colleague;
    private int files;

    @AfterEach
    void closeColleague() {
        colleague.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void undoneInFullItIsAtItsStartAndRedoneAtItsEnd(long seed) {
        Random random = new Random(seed);
        List<List<String>> states = new ArrayList<>(List.of(Portrait.of(project)));
        imported(InkFiles.written(seed, "明天去北京", Layout.HORIZONTAL));
        states.add(Portrait.of(project));
        handOut();
        while (states.size() <= STEPS || !made.containsAll(BEYOND_ONE_SAMPLE)) {
            assertThat(files).as("tries, which have made %s", made).isLessThan(MOST_TRIES);
            Optional<Step> last = project.nextUndo();
            if (states.size() > 2 && random.nextInt(8) == 0) {
                // The next step then ends redo, and with it any import that was undone.
                project.undo();
                states.remove(states.size() - 1);
            } else {
                step(random);
                if (!project.nextUndo().equals(last)) {
                    made.add(project.nextUndo().orElseThrow().action());
                    states.add(Portrait.of(project));
                }
            }
            assertThat(Portrait.of(project)).isEqualTo(states.get(states.size() - 1));
        }

        reopen();
        for (int state = states.size() - 2; state >= 0; state--) {
            project.undo();
            assertThat(Portrait.of(project)).isEqualTo(states.get(state));
        }
        assertThat(project.nextUndo()).isEmpty();
        reopen();
        for (List<String> state : states.subList(1, states.size())) {
            project.redo();
            assertThat(Portrait.of(project)).isEqualTo(state);
        }
        assertThat(project.nextRedo()).isEmpty();
        assertThat(project.safety().check(done -> {})).isEmpty();
    }

    private void handOut() {
        Path file = temp.resolve("hand-out");
        project.teams().handOut(new Share("colleague", QueueQuery.ALL, Share.Pick.ANY, 1), false, file, done -> {});
        Teams.receive(file, temp.resolve("colleague"));
        colleague = Project.open(temp.resolve("colleague"));
    }

    private void mergeRivalWork(Random random, Path file) {
        CarelessPerson.edit(colleague, 1, random, 2);
        colleague
                .bulk()
                .relabel(
                        PlacedGlyph.allIn(colleague.sample(1))
                                .map(PlacedGlyph::ref)
                                .toList(),
                        "字" + files);
        colleague.teams().giveBack(file);
        project.teams().merge(file, done -> {});
    }

    private void step(Random random) {
        List<Sample> samples = InkFiles.samplesOf(project);
        List<GlyphRef> some = samples.stream()
                .flatMap(PlacedGlyph::allIn)
                .filter(glyph -> random.nextInt(3) == 0)
                .map(PlacedGlyph::ref)
                .toList();
        // Few hands, so that an import often meets a sample that is known, and may give it labels.
        LabelledSample written = InkFiles.written(random.nextInt(4), "学习", Layout.HORIZONTAL);
        Path file = temp.resolve("file " + files++);
        switch (random.nextInt(14)) {
            case 0 -> InkFiles.importInto(project, InkFiles.labelled(Path.of(file + ".inkml"), written));
            case 1 -> InkFiles.importInto(project, InkFiles.bare(file, written));
            case 2 -> project.add((Ink) written.handwriting(), Layout.HORIZONTAL);
            case 3 -> project.workbench().apply(TableEdits.of(TABLES.get(random.nextInt(TABLES.size()))));
            case 4 -> project.bulk().relabel(some, "京");
            case 5 -> project.bulk().flag(some, Flag.Kind.UNSURE, "in bulk");
            case 6 -> project.bulk().unflag(some);
            case 7 -> project.bulk().confirmAbove(project.bulk().confirmable(QueueQuery.ALL), 0.5, done -> {});
            case 8 -> mergeRivalWork(random, file);
            case 9 ->
                project.teams().decide(project.teams().disagreements(), random.nextBoolean() ? Side.OURS : Side.THEIRS);
            default ->
                CarelessPerson.edit(
                        project, samples.get(random.nextInt(samples.size())).id(), random, 1);
        }
    }
}
