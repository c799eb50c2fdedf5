package org.bihua.projects.edit;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.bihua.engine.decode.Explanation;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.language.Language;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.proposals.SampleReader;
import org.bihua.projects.store.Action;
import org.bihua.projects.store.Journal;
import org.jspecify.annotations.Nullable;

/** Carries out edits, and keeps the reader of the sample that is being worked on. */
public final class Editor {
    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(Edit.MoveBoundary.class, Action.MOVE_BOUNDARY, BoundaryEdits::moveBoundary),
            new Kind<>(Edit.Cut.class, Action.CUT, BoundaryEdits::cut),
            new Kind<>(Edit.Join.class, Action.JOIN, BoundaryEdits::join),
            new Kind<>(Edit.MoveInk.class, Action.MOVE_INK, BoundaryEdits::moveInk),
            new Kind<>(Edit.AddGlyph.class, Action.ADD_GLYPH, BoundaryEdits::addGlyph),
            new Kind<>(Edit.Delete.class, Action.DELETE, BoundaryEdits::delete),
            new Kind<>(Edit.SetAside.class, Action.SET_ASIDE, BoundaryEdits::setAside),
            new Kind<>(Edit.TakeBack.class, Action.TAKE_BACK, BoundaryEdits::takeBack),
            new Kind<>(Edit.Label.class, Action.LABEL, LabelEdits::label),
            new Kind<>(Edit.ConfirmGlyph.class, Action.CONFIRM, LabelEdits::confirmGlyph),
            new Kind<>(Edit.ConfirmLine.class, Action.CONFIRM, LabelEdits::confirmLine),
            new Kind<>(Edit.ConfirmSample.class, Action.CONFIRM, (draft, edit) -> LabelEdits.confirmSample(draft)),
            new Kind<>(Edit.Unconfirm.class, Action.UNCONFIRM, LabelEdits::unconfirm),
            new Kind<>(Edit.Transcribe.class, Action.TRANSCRIBE, LabelEdits::transcribe),
            new Kind<>(Edit.TakeReading.class, Action.TAKE_READING, LabelEdits::takeReading),
            new Kind<>(Edit.ReadAgain.class, Action.READ_AGAIN, LabelEdits::readAgain),
            new Kind<>(Edit.AddLine.class, Action.ADD_LINE, LineEdits::addLine),
            new Kind<>(Edit.SplitLine.class, Action.SPLIT_LINE, LineEdits::splitLine),
            new Kind<>(Edit.JoinLines.class, Action.JOIN_LINES, LineEdits::joinLines),
            new Kind<>(Edit.MoveLine.class, Action.MOVE_LINE, LineEdits::moveLine),
            new Kind<>(Edit.SetLayout.class, Action.SET_LAYOUT, LineEdits::setLayout),
            new Kind<>(Edit.SetKind.class, Action.SET_KIND, LineEdits::setKind),
            new Kind<>(Edit.SetLanguage.class, Action.SET_LANGUAGE, LineEdits::setLanguage),
            new Kind<>(Edit.NamePart.class, Action.NAME_PART, MakeupEdits::namePart),
            new Kind<>(Edit.RemovePart.class, Action.REMOVE_PART, MakeupEdits::removePart),
            new Kind<>(Edit.DismissPart.class, Action.REMOVE_PART, MakeupEdits::dismissPart),
            new Kind<>(Edit.ResetParts.class, Action.RESET_PARTS, MakeupEdits::resetParts),
            new Kind<>(Edit.SetAnalysis.class, Action.SET_CODE, MakeupEdits::setAnalysis),
            new Kind<>(Edit.TypeCode.class, Action.SET_CODE, MakeupEdits::typeCode),
            new Kind<>(Edit.ResetCode.class, Action.RESET_CODE, MakeupEdits::resetCode),
            new Kind<>(Edit.SetFlag.class, Action.FLAG, ReviewEdits::setFlag),
            new Kind<>(Edit.RemoveFlag.class, Action.UNFLAG, ReviewEdits::removeFlag),
            new Kind<>(Edit.Submit.class, Action.SUBMIT, (draft, edit) -> ReviewEdits.submit(draft)),
            new Kind<>(Edit.Accept.class, Action.ACCEPT, (draft, edit) -> ReviewEdits.accept(draft)),
            new Kind<>(Edit.Return.class, Action.RETURN, ReviewEdits::sendBack),
            new Kind<>(Edit.Restore.class, Action.RESTORE, Restoration::restore));

    private final Journal journal;
    private final Supplier<Proposer> proposer;
    private @Nullable Open open;

    public Editor(Journal journal, Supplier<Proposer> proposer) {
        this.journal = journal;
        this.proposer = proposer;
    }

    public Sample apply(long id, Edit edit, Provenance.Person by) {
        return journal.edit(id, kindOf(edit).action(), by, sample -> edited(sample, List.of(edit), by));
    }

    /** A sample's annotation after several edits, with each line read again only once. None may move a glyph. */
    Annotation edited(Sample sample, List<Edit> edits, Provenance.Person by) {
        Draft draft = new Draft(sample, by, language -> readerOf(sample, language));
        edits.forEach(edit -> kindOf(edit).apply(draft, edit));
        return draft.finish();
    }

    private static Kind<?> kindOf(Edit edit) {
        return KINDS.stream()
                .filter(each -> each.type().isInstance(edit))
                .findFirst()
                .orElseThrow();
    }

    public List<Reading> readings(Sample sample, int line, int limit) {
        Annotation annotation = sample.annotation();
        return readerOf(sample, annotation.language())
                .readings(Draft.at(sample.lines(), line, "line"), annotation.noise(), limit);
    }

    public Explanation explain(Sample sample, int line) {
        Annotation annotation = sample.annotation();
        return readerOf(sample, annotation.language())
                .explain(Draft.at(sample.lines(), line, "line"), annotation.noise());
    }

    private synchronized SampleReader readerOf(Sample sample, Language language) {
        Proposer active = proposer.get();
        if (open == null
                || open.sample() != sample.id()
                || open.language() != language
                || open.version() != active.version()) {
            open = new Open(sample.id(), language, active.version(), active.readerOf(sample.handwriting(), language));
        }
        return open.reader();
    }

    private record Open(long sample, Language language, int version, SampleReader reader) {}

    private record Kind<E extends Edit>(Class<E> type, Action action, BiConsumer<Draft, E> effect) {
        void apply(Draft draft, Edit edit) {
            effect.accept(draft, type.cast(edit));
        }
    }
}
