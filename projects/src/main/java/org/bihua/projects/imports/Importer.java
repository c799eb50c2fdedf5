package org.bihua.projects.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Arrival;
import org.bihua.projects.store.Intake;
import org.bihua.projects.store.Standing;
import org.bihua.projects.store.Store;

/** One run of an import. Samples are read in order, annotated in batches on all cores, and stored batch by batch. */
public final class Importer {
    /** The work in a batch, in confirmed characters. An edit may have to wait while one batch is stored. */
    private static final int BATCH_WORK = 1000;

    /** The work of a sample that the model must read, which keeps progress and Cancel prompt. */
    private static final int READING_WORK = 25;

    /** Large images count for more, which bounds the memory of a batch. */
    private static final int PIXELS_A_UNIT_OF_WORK = 20_000;

    private final Store store;
    private final Supplier<Proposer> proposer;
    private final ImportOptions options;
    private final ImportProgress progress;
    private final List<Failure> failures = Collections.synchronizedList(new ArrayList<>());
    private final List<ImportReport.Problem> remarks = new ArrayList<>();
    private Intake.Outcome outcome = Intake.Outcome.NOTHING;
    private final AtomicInteger tooLarge = new AtomicInteger();
    private long seen;

    public Importer(Store store, Supplier<Proposer> proposer, ImportOptions options, ImportProgress progress) {
        this.store = store;
        this.proposer = proposer;
        this.options = options;
        this.progress = progress;
    }

    public ImportReport run(List<Path> paths, Provenance.Person by) {
        store.catalogue().sweep();
        boolean cancelled = false;
        try (Intake intake = store.intake(Action.IMPORT, by)) {
            Batches batches = new Batches(intake);
            SampleFiles.read(paths, options.kind(), Labels.ALL, batches);
            batches.flush();
        } catch (CancellationException e) {
            cancelled = true;
        }
        List<ImportReport.Problem> problems =
                failures.stream().map(ImportReport.Problem::of).toList();
        long known = seen - tooLarge.get() - outcome.added() - outcome.labelled();
        return new ImportReport(
                outcome.added(), outcome.labelled(), known, outcome.glyphs(), problems, cancelled, remarks);
    }

    private Optional<Arrival> arrivalIfItFits(SourceSample sample) {
        try {
            return arrivalOf(sample);
        } catch (OutOfMemoryError e) {
            failures.add(Failure.of(sample.path(), Refusal.noMemory()));
            tooLarge.incrementAndGet();
            return Optional.empty();
        }
    }

    private Optional<Arrival> arrivalOf(SourceSample sample) {
        if (!store.catalogue().wants(sample.handwriting(), FirstAnnotation.standingOf(sample.truth(), options))) {
            return Optional.empty();
        }
        Annotation annotation = new FirstAnnotation(sample, options, proposer, failures::add).make();
        Origin origin = sample.truth() instanceof Truth.Whole whole
                ? whole.origin()
                : new Origin(sample.name(), sample.index(), sample.writer(), false);
        return Optional.of(new Arrival(origin, sample.handwriting(), annotation));
    }

    private int workOf(SourceSample sample) {
        int size = sample.handwriting() instanceof Scan scan
                ? scan.image().width() * scan.image().height() / PIXELS_A_UNIT_OF_WORK
                : 0;
        return size + (FirstAnnotation.standingOf(sample.truth(), options) == Standing.CONFIRMED ? 1 : READING_WORK);
    }

    private final class Batches implements SampleListener {
        private final Intake intake;
        private final List<SourceSample> batch = new ArrayList<>();
        private int work;
        private String file = "";
        private double fraction;

        Batches(Intake intake) {
            this.intake = intake;
        }

        @Override
        public void sample(SourceSample sample) {
            file = sample.name();
            batch.add(sample);
            work += workOf(sample);
            if (work >= BATCH_WORK) {
                flush();
                progress.update(file, fraction);
            }
        }

        @Override
        public void failure(Failure failure) {
            failures.add(failure);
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

        void flush() {
            List<Arrival> arrivals = batch.parallelStream()
                    .map(Importer.this::arrivalIfItFits)
                    .flatMap(Optional::stream)
                    .toList();
            outcome = outcome.plus(intake.take(arrivals));
            seen += batch.size();
            batch.clear();
            work = 0;
        }
    }
}
