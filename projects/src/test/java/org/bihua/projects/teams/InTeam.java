package org.bihua.projects.teams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.QueueQuery;
import org.junit.jupiter.api.AfterEach;

/** An owner's project, and the projects of the people whom it hands work to. */
abstract class InTeam extends InProject {
    static final String FIRST = "first annotator";
    static final String SECOND = "second annotator";
    static final DoubleConsumer UNWATCHED = done -> {};

    /** The first sample, in every project. */
    static final long LINE = 1;

    /** One whose writing the starter reads without a slip. */
    private static final int NEAT_WRITER = 3;

    private final List<Project> received = new ArrayList<>();
    private int files;

    @AfterEach
    void closeReceived() {
        received.forEach(Project::close);
    }

    static LabelledSample line() {
        return InkFiles.written(NEAT_WRITER, "明天去北京", Layout.HORIZONTAL);
    }

    void addUnconfirmedLine() {
        project.add((Ink) line().handwriting(), Layout.HORIZONTAL);
    }

    static Share everything(String person) {
        return new Share(person, QueueQuery.ALL, Share.Pick.ANY, Integer.MAX_VALUE);
    }

    Path newPath() {
        return temp.resolve("file " + files++);
    }

    Path handOut(Share share) {
        Path file = newPath();
        project.teams().handOut(share, true, file, UNWATCHED);
        return file;
    }

    Project receive(Path file) {
        Path folder = newPath();
        Teams.receive(file, folder);
        received.add(Project.open(folder));
        return received.get(received.size() - 1);
    }

    Project handedTo(String person) {
        return receive(handOut(everything(person)));
    }

    Path returnOf(Project other) {
        Path file = newPath();
        other.teams().giveBack(file);
        return file;
    }

    MergeReport merge(Path file) {
        return project.teams().merge(file, UNWATCHED);
    }

    MergeReport merge(Project other) {
        return merge(returnOf(other));
    }

    static void edit(Project where, Edit... edits) {
        Stream.of(edits).forEach(edit -> where.apply(LINE, edit));
    }

    Annotation annotation() {
        return project.sample(LINE).annotation();
    }

    AnnotatedGlyph glyph(int index) {
        return annotation().glyphs().get(index);
    }

    List<Subject> disputed() {
        return project.teams().disagreements().stream()
                .map(Disagreement::subject)
                .toList();
    }

    void decideAll(Side side) {
        project.teams().decide(project.teams().disagreements(), side);
    }

    /** All that a merge can change. */
    List<Object> state() {
        return List.of(
                InkFiles.samplesOf(project).stream().map(Sample::annotation).toList(),
                project.teams().disagreements(),
                project.nextUndo(),
                project.nextRedo());
    }

    void assertChangesNothing(Path file) {
        List<Object> before = state();
        assertThat(merge(file).worked()).isZero();
        assertThat(state()).isEqualTo(before);
    }

    static void assertRefused(TeamException.Reason reason, Runnable call, String... words) {
        assertThatExceptionOfType(TeamException.class).isThrownBy(call::run).satisfies(problem -> {
            assertThat(problem.reason()).isEqualTo(reason);
            assertThat(problem.getMessage()).contains(words);
        });
    }
}
