package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.bihua.projects.Project;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.quality.Suspect;
import org.bihua.projects.store.QueueEntry;

/** Changes 1% of the labels, and sees how many the suspects find. Arguments: files of labelled single characters. */
public final class SuspectsBenchmark {
    private static final double[] SCORE_BANDS = {1, 0.9, 0.7, 0.5, 0.3, 0.1, 0};

    private final Map<Long, Change> changes = new HashMap<>();

    private SuspectsBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (ScratchProject scratch = ScratchProject.empty()) {
            List<QueueEntry> samples =
                    scratch.add(Arrays.stream(args).map(Path::of).toList(), ImportOptions.DEFAULT);
            SuspectsBenchmark benchmark = new SuspectsBenchmark();
            benchmark.spoil(scratch.project(), samples);
            long start = System.nanoTime();
            scratch.project().suspects().search(share -> {});
            System.out.printf(
                    Locale.ROOT, "Searched %,d glyphs in %.0f s%n", samples.size(), (System.nanoTime() - start) / 1e9);
            benchmark.report(scratch.project().suspects().open(Integer.MAX_VALUE), samples.size());
        }
    }

    private void spoil(Project project, List<QueueEntry> samples) {
        Random random = new Random(1);
        List<String> labels = samples.stream().map(QueueEntry::text).distinct().toList();
        LookAlikes lookAlikes = new LookAlikes(samples.get(0).medium(), labels);
        List<QueueEntry> shuffled = new ArrayList<>(samples);
        Collections.shuffle(shuffled, random);
        for (QueueEntry sample : shuffled.subList(0, samples.size() / 100)) {
            boolean alike = changes.size() % 2 == 0;
            String label = alike ? lookAlikes.of(sample.text()) : sample.text();
            while (label.equals(sample.text())) {
                label = labels.get(random.nextInt(labels.size()));
            }
            project.apply(sample.id(), new Edit.Label(0, 0, label));
            changes.put(sample.id(), new Change(sample.text(), alike));
        }
    }

    private void report(List<Suspect> suspects, int glyphs) {
        List<Suspect> first = suspects.subList(0, Math.min(suspects.size(), glyphs / 50));
        System.out.printf(Locale.ROOT, "The first %,d of %,d suspects hold%n", first.size(), suspects.size());
        found("of all changes", first, change -> true);
        found("of those to the nearest character", first, Change::alike);
        found("of those to any character", first, change -> !change.alike());
        long mended = first.stream()
                .filter(suspect -> changes.containsKey(suspect.sample())
                        && changes.get(suspect.sample()).truth().equals(suspect.suggestion()))
                .count();
        System.out.printf(Locale.ROOT, "and suggest the true label for %d%n", mended);
        for (int band = 1; band < SCORE_BANDS.length; band++) {
            double above = SCORE_BANDS[band];
            double upTo = SCORE_BANDS[band - 1];
            List<Suspect> within = suspects.stream()
                    .filter(suspect -> suspect.score() > above && suspect.score() <= upTo)
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "Scores %.1f to %.1f: %d of %d were changed%n",
                    above,
                    upTo,
                    count(within, change -> true),
                    within.size());
        }
    }

    private void found(String words, List<Suspect> first, Predicate<Change> kind) {
        long all = changes.values().stream().filter(kind).count();
        long found = count(first, kind);
        System.out.printf(Locale.ROOT, "  %5.1f%% %s (%d of %d)%n", 100.0 * found / all, words, found, all);
    }

    private long count(List<Suspect> suspects, Predicate<Change> kind) {
        return suspects.stream()
                .map(Suspect::sample)
                .filter(changes::containsKey)
                .map(changes::get)
                .filter(kind)
                .count();
    }

    private record Change(String truth, boolean alike) {}
}
