package org.bihua.projects.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.proof.GlyphCount;
import org.bihua.projects.proof.Proof;
import org.bihua.projects.store.GlyphFacts;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.SampleQueue;

/**
 * Times the opening of a large project, its queue, its filters and its lists of glyphs, and weighs the heap. Its argument
 * is a project to spoil, such as {@link LargeProject} makes.
 */
public final class BrowsingBenchmark {
    private static final int RUNS = 9;
    private static final int PAGE = 100;

    private BrowsingBenchmark() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        try (Project project = Project.open(Path.of(arguments[0]))) {
            QueueQuery doubtful = QueueQuery.ALL.in(QueueQuery.Order.DOUBTFUL_FIRST);
            project.sample(project.queue(doubtful, 0, PAGE).get(0).id());
            System.out.printf(
                    Locale.ROOT,
                    "%s%nopened, with a page of the queue and a sample, in %.0f ms%n",
                    project.status(),
                    (System.nanoTime() - start) / 1e6);
            time("loading the index", 1, run -> project.count(doubtful.with(QueueQuery.State.FLAGGED)));
            timeQueue(project, doubtful);
            timeBrowsing(project);
            System.gc();
            System.out.printf(
                    Locale.ROOT,
                    "heap in use: %.0f MB%n",
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        }
    }

    private static void timeQueue(Project project, QueueQuery doubtful) {
        long samples = project.status().samples();
        time("queue page at any depth", RUNS, run -> project.queue(doubtful, samples * run / RUNS, PAGE));
        for (QueueQuery query : List.of(doubtful, doubtful.on(Medium.INK))) {
            time("confirm, and next sample" + (query.equals(doubtful) ? "" : " of a filter"), RUNS, run -> {
                project.apply(project.queue(query, 0, 1).get(0).id(), new Edit.ConfirmSample());
                project.sample(project.queue(query, 0, PAGE).get(0).id());
            });
        }
        time("next doubt", RUNS, run -> project.browse()
                .nextDoubt(doubtful, project.queue(doubtful, run, 1).get(0), 0.9));
        time("writers", RUNS, run -> project.browse().writers());
    }

    private static void timeBrowsing(Project project) {
        QueueQuery all = QueueQuery.ALL;
        Proof proof = project.proof();
        List<GlyphCount> characters = proof.characters(all);
        List<SampleQueue.Tally> writers = project.browse().writers();
        IntFunction<String> label = run -> characters.get(run).name();
        IntFunction<List<GlyphRef>> page = run -> proof.glyphsOf(label.apply(run), all).stream()
                .limit(PAGE)
                .map(GlyphFacts::ref)
                .toList();

        time(
                "queue page by writer",
                RUNS,
                run -> project.queue(
                        all.byWriter(writers.get(run % writers.size()).name()).in(QueueQuery.Order.DOUBTFUL_FIRST),
                        0,
                        PAGE));
        time("queue page by text", RUNS, run -> project.queue(all.withText(label.apply(run)), 0, PAGE));
        time("characters", RUNS, run -> proof.characters(all));
        time("sub-structures", RUNS, run -> proof.subStructures(all));
        time("glyphs of a sub-structure", RUNS, run -> proof.glyphsWith("氵", all));
        time("glyphs of a character, with a page of ink", RUNS, run -> proof.load(page.apply(run)));
        time("flag a page, and list it again", RUNS, run -> {
            project.bulk().flag(page.apply(run), Flag.Kind.UNSURE, "");
            proof.glyphsOf(label.apply(run), all);
        });
    }

    private static void time(String what, int runs, IntConsumer work) {
        Timings.of(runs, work).print(what);
    }
}
