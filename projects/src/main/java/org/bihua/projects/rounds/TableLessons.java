package org.bihua.projects.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.bihua.engine.Models;
import org.bihua.engine.strokecode.CodeDictionary;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.projects.store.Snapshot;
import org.bihua.projects.tables.CurrentTables;

/**
 * What a round's confirmed work teaches the sub-structures and the dictionary. People's parts and codes count even in
 * held-out samples, but are added only once the round has been judged on those.
 */
final class TableLessons {
    private final CurrentTables tables;
    private final Corrections corrections;
    private final Map<String, List<Spelling>> fromLabels;

    private TableLessons(CurrentTables tables, Corrections corrections, Map<String, List<Spelling>> fromLabels) {
        this.tables = tables;
        this.corrections = corrections;
        this.fromLabels = fromLabels;
    }

    /** Goes through the snapshot twice, reporting the share that is done. */
    static TableLessons of(Snapshot snapshot, Split split, CurrentTables tables, DoubleConsumer progress) {
        Corrections corrections = new Corrections();
        LabelSpellings spellings = new LabelSpellings();
        snapshot.forEach(heading -> true, (heading, work) -> {
            progress.accept(0);
            corrections.add(work, !split.trains(heading));
            if (split.trains(heading)) {
                spellings.count(work);
            }
        });
        AtomicLong done = new AtomicLong();
        return new TableLessons(
                tables,
                corrections,
                spellings.learn(action -> snapshot.forEach(split::trains, (heading, work) -> {
                    progress.accept((double) done.getAndAdd(heading.glyphs()) / split.trainingGlyphs());
                    action.accept(work);
                })));
    }

    /** The models with the project's tables, and with what the training samples alone teach. */
    Models forJudging(Models models) {
        Models reading = CurrentTables.with(tables.having(entries(false)), models);
        return reading.with(reading.structure().taughtBy(corrections.parts(false)));
    }

    /** The models, taught by all confirmed parts in place of any earlier ones. */
    Models withAllParts(Models models) {
        return models.with(models.structure().with(tables.get().structure()).taughtBy(corrections.parts(true)));
    }

    /** The further dictionary entries: those that do not ship, as far as a character has room for them. */
    Map<String, List<Spelling>> entries(boolean withHeldOut) {
        CodeDictionary shipped = CodeTables.shipped().dictionary();
        Map<String, List<Spelling>> entries = new HashMap<>(CodeTables.shipped()
                .withConfirmed(corrections.codes(withHeldOut, fromLabels))
                .dictionary()
                .differencesFrom(shipped));
        entries.replaceAll(
                (label, all) -> all.subList(shipped.spellingsOf(label).size(), all.size()));
        return entries;
    }
}
