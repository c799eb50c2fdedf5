package org.bihua.projects.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.store.ContentKey;
import org.bihua.projects.store.Standing;
import org.bihua.projects.store.Store;

/** One dry run of an import: it reads the files as an import does, and counts instead of storing. */
public final class Previewer {
    private final BiPredicate<Handwriting, Standing> wanted;
    private final ImportOptions options;
    private final ImportProgress progress;
    private final Map<List<String>, Tally> tallies = new LinkedHashMap<>();
    private final List<ImportReport.Problem> problems = new ArrayList<>();
    private final List<ImportReport.Problem> remarks = new ArrayList<>();
    private final Set<UUID> met = new HashSet<>();

    public Previewer(Store store, ImportOptions options, ImportProgress progress) {
        this(store.catalogue()::wants, options, progress);
    }

    Previewer(BiPredicate<Handwriting, Standing> wanted, ImportOptions options, ImportProgress progress) {
        this.wanted = wanted;
        this.options = options;
        this.progress = progress;
    }

    public ImportPreview run(List<Path> paths) {
        boolean cancelled = false;
        try {
            SampleFiles.read(paths, options.kind(), Labels.ALL, new Counter());
        } catch (CancellationException e) {
            cancelled = true;
        }
        return new ImportPreview(
                tallies.values().stream()
                        .filter(Tally::hasSamples)
                        .map(Tally::finding)
                        .toList(),
                problems,
                cancelled,
                remarks);
    }

    private void count(SourceSample sample, Tally tally) {
        Handwriting handwriting = sample.handwriting();
        if (!met.add(ContentKey.of(handwriting))) {
            tally.known();
        } else if (wanted.test(handwriting, Standing.GUESSED)) {
            // A guess replaces nothing, so only content that is new is wanted with one.
            tally.added(sample.truth());
        } else if (wanted.test(handwriting, FirstAnnotation.standingOf(sample.truth(), options))) {
            tally.labelled(sample.truth());
        } else {
            tally.known();
        }
    }

    private final class Counter implements SampleListener {
        private Tally tally = new Tally("", "");
        private String file = "";
        private double fraction;

        @Override
        public void file(String format, String labels) {
            tally = tallies.computeIfAbsent(List.of(format, labels), key -> new Tally(format, labels));
        }

        @Override
        public void sample(SourceSample sample) {
            file = sample.name();
            if (sample.index() == 0) {
                tally.file();
            }
            count(sample, tally);
            if (sample.index() == 0) {
                progress.update(file, fraction);
            }
        }

        @Override
        public void failure(Failure failure) {
            problems.add(ImportReport.Problem.of(failure));
        }

        @Override
        public void remark(Failure remark) {
            remarks.add(ImportReport.Problem.of(remark));
        }

        @Override
        public void progress(double done) {
            fraction = done;
            progress.update(file, fraction);
        }
    }
}
