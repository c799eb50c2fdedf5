package org.bihua.projects.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.imports.ImportProgress;
import org.bihua.projects.proof.GlyphCount;
import org.bihua.projects.proof.Proof;
import org.bihua.projects.store.GlyphFacts;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.SampleQueue;

/**
 * Times the filters and the lists of glyphs on a large project. Its arguments are a folder for a new project, and the
 * labelled files to import.
 */
public final class BrowsingBenchmark {
    private static final int RUNS = 9;
    private static final int PAGE = 100;

    private BrowsingBenchmark() {}

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        List<Path> files = Stream.of(arguments).skip(1).map(Path::of).toList();
        try (Project project = Project.openOrCreate(folder)) {
            time("import", 1, run -> project.importFiles(files, ImportOptions.DEFAULT, ImportProgress.IGNORED));
        }
        try (Project project = Project.open(folder)) {
            System.out.println(project.status());
            time("first use of the index", 1, run -> project.browse().writers());
            timeBrowsing(project);
        }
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
        double[] millis = IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    work.accept(run);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
        System.out.printf(Locale.ROOT, "%-45s %8.0f ms%n", what, millis[runs / 2]);
    }
}
