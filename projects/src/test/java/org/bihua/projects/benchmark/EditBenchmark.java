package org.bihua.projects.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundProgress;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;

/**
 * Times edits as they are stored, and watches the file grow. Arguments: a project to spoil, and a number of edits, or
 * {@code round} to edit twenty times a second for as long as a round runs.
 */
public final class EditBenchmark {
    private static final int SAMPLES = 1000;
    private static final int REPORTS = 5;
    private static final int PAUSE_MILLIS = 50;

    private final Project project;
    private final List<QueueEntry> samples;
    private final Random random = new Random(1);

    private EditBenchmark(Project project) {
        this.project = project;
        long all = project.status().samples();
        this.samples = random.longs(SAMPLES, 0, all)
                .mapToObj(place -> project.queue(QueueQuery.ALL, place, 1).get(0))
                .filter(entry -> entry.glyphs() > 0)
                .toList();
    }

    public static void main(String[] arguments) throws InterruptedException {
        try (Project project = Project.open(Path.of(arguments[0]))) {
            EditBenchmark benchmark = new EditBenchmark(project);
            benchmark.editOnce(new Timings());
            if (arguments[1].equals("round")) {
                benchmark.editDuringRound();
            } else {
                benchmark.edit(Integer.parseInt(arguments[1]));
            }
            Timings.of(REPORTS, run -> project.undo()).print("undo");
        }
    }

    private void edit(int edits) {
        printSize();
        for (int report = 1; report <= REPORTS; report++) {
            Timings timings = new Timings();
            IntStream.range(0, edits / REPORTS).forEach(edit -> editOnce(timings));
            timings.print("edits up to " + edits / REPORTS * report);
            printSize();
        }
    }

    private void editDuringRound() throws InterruptedException {
        Timings timings = new Timings();
        CompletableFuture<Round> round = CompletableFuture.supplyAsync(
                () -> project.train(RoundProgress.IGNORED), work -> new Thread(work).start());
        while (!round.isDone()) {
            editOnce(timings);
            Thread.sleep(PAUSE_MILLIS);
        }
        timings.print("edits in a round of " + round.join().took().toSeconds() + " s");
    }

    /** One edit in ten is a label, which has the model read the line again. */
    private void editOnce(Timings timings) {
        Sample sample =
                project.sample(samples.get(random.nextInt(samples.size())).id());
        List<PlacedGlyph> glyphs = PlacedGlyph.allIn(sample).toList();
        PlacedGlyph at = glyphs.get(random.nextInt(glyphs.size()));
        Edit edit;
        if (random.nextInt(10) == 0) {
            edit = new Edit.Label(at.line(), at.index(), at.glyph().label().equals("北") ? "京" : "北");
        } else if (at.glyph().confirmed()) {
            edit = new Edit.Unconfirm(at.line(), at.index());
        } else {
            edit = new Edit.ConfirmGlyph(at.line(), at.index());
        }
        timings.time(() -> project.apply(sample.id(), edit));
    }

    private void printSize() {
        System.out.printf(
                Locale.ROOT,
                "the database takes %.1f MB%n",
                project.folder().resolve("project.mv.db").toFile().length() / 1e6);
    }
}
