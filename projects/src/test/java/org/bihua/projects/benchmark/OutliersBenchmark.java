package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bihua.engine.audit.Specimen;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.store.QueueEntry;

/** Hides a look-alike among each character's glyphs, and sees where the starter puts it. Arguments: labelled files. */
public final class OutliersBenchmark {
    private static final int MOST_CHARACTERS = 200;
    private static final int FIRST_ROW = 5;

    private OutliersBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (ScratchProject scratch = ScratchProject.empty()) {
            List<QueueEntry> samples =
                    scratch.add(Arrays.stream(args).map(Path::of).toList(), ImportOptions.DEFAULT);
            Map<String, List<QueueEntry>> byLabel = samples.stream()
                    .collect(Collectors.groupingBy(QueueEntry::text, TreeMap::new, Collectors.toList()));
            List<String> labels = List.copyOf(byLabel.keySet());
            LookAlikes lookAlikes = new LookAlikes(samples.get(0).medium(), labels);
            List<Integer> places = new ArrayList<>();
            long glyphs = 0;
            long nanos = 0;
            for (String label : labels.subList(0, Math.min(labels.size(), MOST_CHARACTERS))) {
                List<QueueEntry> strangers = Objects.requireNonNull(byLabel.get(lookAlikes.of(label)));
                QueueEntry stranger = strangers.get(places.size() % strangers.size());
                List<QueueEntry> grid = new ArrayList<>(Objects.requireNonNull(byLabel.get(label)));
                grid.add(stranger);
                long start = System.nanoTime();
                places.add(ordered(scratch.project(), grid, label).indexOf(stranger));
                nanos += System.nanoTime() - start;
                glyphs += grid.size();
            }
            System.out.printf(
                    Locale.ROOT,
                    "In %d grids of %d, the look-alike is first in %d, and among the first %d in %d; %.2f ms a glyph%n",
                    places.size(),
                    glyphs / places.size(),
                    places.stream().filter(place -> place == 0).count(),
                    FIRST_ROW,
                    places.stream().filter(place -> place < FIRST_ROW).count(),
                    nanos / 1e6 / glyphs);
        }
    }

    private static List<QueueEntry> ordered(Project project, List<QueueEntry> grid, String label) {
        return project.outliers().ofCharacter(grid, entry -> {
            Sample sample = project.sample(entry.id());
            return Specimen.of(
                    sample.handwriting(), sample.annotation().glyphs().get(0).region(), label);
        });
    }
}
