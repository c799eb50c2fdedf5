package org.bihua.projects.rounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.Models;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.structure.ConfirmedPart;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.tables.CurrentTables;

/**
 * What a round's confirmed work teaches the sub-structures and the dictionary. People's parts and codes count even in
 * validation samples, but are added only once the round has been judged on those.
 */
final class TableLessons {
    private final Dataset dataset;
    private final Corrections corrections = new Corrections();
    private final Map<String, List<Spelling>> further = new HashMap<>();

    /** @param inherited the entries of the model that the round builds on */
    TableLessons(Dataset dataset, Survey survey, LearnedCodes inherited, DoubleConsumer progress) {
        this.dataset = dataset;
        Roles roles = survey.roles();
        dataset.forEach(survey.corrected(), (member, sample) -> {
            progress.accept(0);
            Lesson.glyphsOf(member)
                    .forEach(glyph -> corrections.add(sample.handwriting(), glyph, !roles.trains(member)));
        });
        further.putAll(survey.spellings().learn(dataset, progress));
        inherited
                .entries()
                .forEach((label, entries) ->
                        further.merge(label, entries, (own, theirs) -> Stream.concat(own.stream(), theirs.stream())
                                .toList()));
    }

    /** The models with the version's tables, and with what the training samples alone teach. */
    Models forJudging(Models models) {
        return taught(CurrentTables.with(dataset.tables(codes(false).entries()), models), corrections.parts(false));
    }

    /** The models with the version's sub-structures, taught by all confirmed parts in place of any earlier ones. */
    Models withAllParts(Models models) {
        return taught(models.with(models.structure().with(dataset.tables().structure())), corrections.parts(true));
    }

    boolean hasParts() {
        return !corrections.parts(true).isEmpty();
    }

    /** As many as each character has room for. */
    LearnedCodes codes(boolean withHeldOut) {
        return LearnedCodes.in(CodeTables.shipped().withConfirmed(corrections.codes(withHeldOut, further)));
    }

    private static Models taught(Models models, List<ConfirmedPart> parts) {
        return models.with(models.structure().taughtBy(parts));
    }
}
