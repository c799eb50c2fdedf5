package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SampleFiles;
import org.bihua.projects.formats.SampleListener;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Arrival;
import org.bihua.projects.store.Intake;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Store;

/** How many of the errors lie at the doubtful end of the queue. Arguments: a set of single characters, [a project]. */
public final class QueueBenchmark {
    private static final int BATCH = 5000;

    private QueueBenchmark() {}

    public static void main(String[] args) throws IOException {
        DevSet set = new DevSet(Path.of(args[0]));
        Proposer proposer;
        try (ScratchProject scratch =
                args.length > 1 ? ScratchProject.copyOf(Path.of(args[1])) : ScratchProject.empty()) {
            proposer =
                    new Proposer(scratch.project().models(), scratch.project().modelVersion());
        }
        Path folder = Files.createTempDirectory("bihua");
        Store store = Store.open(folder, true);
        try {
            fill(store, set, proposer);
            QueueQuery doubtful = QueueQuery.ALL.in(QueueQuery.Order.DOUBTFUL_FIRST);
            report(store.queue().page(doubtful, 0, Integer.MAX_VALUE), set);
        } finally {
            store.database().close();
            ScratchProject.delete(folder);
        }
    }

    /** Not by an import: a POT file cannot leave its labels out, and its placeholders would come in as confirmed. */
    private static void fill(Store store, DevSet set, Proposer proposer) {
        List<SourceSample> samples = new ArrayList<>();
        SampleFiles.read(List.of(set.input()), SampleKind.CHAR, Labels.NONE, new SampleListener() {
            @Override
            public void sample(SourceSample sample) {
                samples.add(sample);
            }

            @Override
            public void failure(Failure failure) {
                throw new IllegalArgumentException(failure.toString());
            }
        });
        try (Intake intake = store.intake(Action.IMPORT, new Provenance.Person("benchmark", Instant.now()))) {
            for (int from = 0; from < samples.size(); from += BATCH) {
                intake.take(samples.subList(from, Math.min(samples.size(), from + BATCH)).parallelStream()
                        .map(sample -> read(sample, proposer))
                        .toList());
            }
        }
    }

    private static Arrival read(SourceSample sample, Proposer proposer) {
        Handwriting writing = sample.handwriting();
        List<TextLine> lines = List.of(new TextLine(writing.writing(), Layout.CHARACTER));
        return new Arrival(
                new Origin(sample.name(), sample.index(), sample.writer(), false),
                writing,
                proposer.propose(writing, lines, Language.GENERAL));
    }

    private static void report(List<QueueEntry> queue, DevSet set) {
        long errors = errorsIn(queue, set);
        System.out.printf(Locale.ROOT, "%,d errors in a queue of %,d%n", errors, queue.size());
        for (int percent : new int[] {5, 10, 20, 30}) {
            long found = errorsIn(queue.subList(0, queue.size() * percent / 100), set);
            System.out.printf(Locale.ROOT, "The first %d%% holds %.1f%%%n", percent, 100.0 * found / errors);
        }
    }

    private static long errorsIn(List<QueueEntry> entries, DevSet set) {
        return entries.stream()
                .filter(entry -> !DevSet.same(
                        entry.text(),
                        set.glyphsOf(entry.origin()).get(0).get("label").asText()))
                .count();
    }
}
