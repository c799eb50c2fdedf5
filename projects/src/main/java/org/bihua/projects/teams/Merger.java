package org.bihua.projects.teams;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.store.AnnotationCodec;
import org.bihua.projects.store.Batch;
import org.bihua.projects.store.PackedAnnotation;
import org.bihua.projects.teams.TeamException.Reason;
import org.jdbi.v3.core.Handle;

/** Merges one return, within one step of the journal. */
final class Merger {
    private final Batch batch;
    private final Handle db;
    private final Path path;
    private final ReturnFile file;
    private final Readers readers;
    private long worked;
    private long changed;
    private long missing;
    private long disagreements;
    private Agreement agreement = Agreement.NONE;

    Merger(Batch batch, Path path, ReturnFile file, Readers readers) {
        this.batch = batch;
        this.db = batch.db();
        this.path = path;
        this.file = file;
        this.readers = readers;
    }

    MergeReport run(DoubleConsumer progress) {
        HandOut handOut = HandOutTable.find(db, file.handOut())
                .orElseThrow(() -> new TeamException(
                        Reason.FOREIGN, path + " answers a hand-out that this project did not make."));
        if (file.annotations().size() != handOut.samples()) {
            throw TeamFile.damaged(path, null);
        }
        if (MergeTable.isOutdated(db, file)) {
            return new MergeReport(handOut, 0, 0, 0, 0, Agreement.NONE, true);
        }
        for (int place = 0; place < handOut.samples(); place++) {
            progress.accept((double) place / handOut.samples());
            merge(file.annotations().get(place), HandOutTable.base(db, handOut.id(), place));
        }
        if (worked > 0) {
            MergeTable.add(db, batch.step(), file, agreement);
        } else {
            MergeTable.advance(db, file);
        }
        return new MergeReport(handOut, worked, changed, missing, disagreements, agreement, false);
    }

    private void merge(PackedAnnotation returned, byte[] handedOut) {
        OptionalLong id = batch.idOf(returned.content());
        List<MergeTable.Earlier> all =
                id.isPresent() ? MergeTable.since(db, file.handOut(), id.getAsLong()) : List.of();
        List<MergeTable.Earlier> own =
                all.stream().filter(each -> each.copy().equals(file.copy())).toList();
        Annotation base = AnnotationCodec.decode(
                own.isEmpty() ? handedOut : own.get(own.size() - 1).annotation());
        Annotation theirs = TeamFile.unpacked(path, () -> AnnotationCodec.decode(returned.bytes()));
        if (!SampleMerge.differ(base, theirs)) {
            return;
        }
        if (id.isEmpty()) {
            missing++;
            return;
        }
        long sample = id.getAsLong();
        long step = batch.step();
        List<Disagreement> open = DisagreementTable.open(db, sample, file.copy());
        Annotation ours = batch.annotation(sample).orElseThrow();
        Past past = new Past(
                sharedIn(all), sharedIn(own), open.stream().map(Clash::of).toList());
        SampleMerge.Result result =
                new SampleMerge(new Versions<>(base, ours, theirs), past, readers.of(batch, sample)).run();

        open.forEach(each -> DisagreementTable.close(db, each.id(), step));
        result.clashes().forEach(clash -> DisagreementTable.add(db, step, sample, clash));
        MergeTable.addSample(db, step, sample, returned.bytes(), result.shared());
        worked++;
        changed += batch.put(sample, result.annotation()) ? 1 : 0;
        disagreements += result.clashes().size();
        agreement = agreement.plus(result.agreement());
    }

    private static Region sharedIn(List<MergeTable.Earlier> merges) {
        return Region.unionOf(merges.stream().map(MergeTable.Earlier::shared).toList());
    }
}
