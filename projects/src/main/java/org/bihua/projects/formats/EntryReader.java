package org.bihua.projects.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.labels.FolderNames;
import org.bihua.projects.formats.spi.Labeller;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** Reads the samples of one file and puts their labels on them. */
final class EntryReader {
    private static final int SAMPLES_BETWEEN_CALLS = 100;

    private final Plan.Entry entry;
    private final SampleKind asked;
    private final Labels labels;
    private final SampleListener listener;
    private final DoubleConsumer progress;
    private int index;
    private boolean listening;

    /** Within a long file, {@code progress} is told the share of it that is done. */
    EntryReader(Plan.Entry entry, SampleKind asked, Labels labels, SampleListener listener, DoubleConsumer progress) {
        this.entry = entry;
        this.asked = asked;
        this.labels = labels;
        this.listener = listener;
        this.progress = progress;
    }

    void read() {
        try {
            entry.format().read(entry.file(), this::handOver);
            if (index == 0) {
                throw new Refusal(Reason.EMPTY, "it holds no handwriting");
            }
            entry.notes().stream()
                    .filter(note -> note.page() >= index)
                    .findFirst()
                    .ifPresent(this::reportUnused);
        } catch (IOException e) {
            Failure.of(entry.file().path(), e).tell(listener);
        } catch (OutOfMemoryError e) {
            if (listening) {
                throw e;
            }
            Failure.of(entry.file().path(), Refusal.noMemory()).tell(listener);
        }
    }

    private void reportUnused(Note note) {
        listener.failure(new Failure(
                note.origin().path(),
                "it labels " + (note.page() + 1) + " pages, but " + entry.file().name() + " has " + index));
    }

    private void handOver(SampleFormat.Content content) {
        Handwriting handwriting = content.handwriting();
        SampleKind kind = asked == SampleKind.AUTO ? content.kind() : asked;
        Truth truth = truthOf(content, kind);
        if (labels == Labels.ALL) {
            truth = Truths.settled(truth, handwriting, kind);
        }
        String writer = Stream.concat(
                        Stream.of(content.writer()), entry.notes().stream().map(Note::writer))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        listening = true;
        listener.sample(new SourceSample(entry.file().path(), entry.name(), index++, writer, handwriting, kind, truth));
        boolean pages = content.kind() != SampleKind.CHAR && content.done() > 0;
        if (pages || index % SAMPLES_BETWEEN_CALLS == 0) {
            progress.accept(content.done());
        }
        listening = false;
    }

    /** A folder's name counts only where nothing else labels the sample. */
    private Truth truthOf(SampleFormat.Content content, SampleKind kind) {
        List<Truth> truths = new ArrayList<>();
        for (Note note : entry.notes()) {
            if (note.page() == index) {
                truths.add(ask(note.origin(), note.labeller(), content));
            }
        }
        if (labels == Labels.ALL) {
            truths.add(ask(entry.file(), content.labeller(), content));
        }
        Truth best = Truths.best(truths);
        Note folder = entry.folder();
        boolean single = kind == SampleKind.AUTO || kind == SampleKind.CHAR;
        return folder != null && single && (best instanceof Truth.None || spellsTheFolder(best))
                ? ask(folder.origin(), folder.labeller(), content)
                : best;
    }

    /** A table alone would make a line of "ch", where its folder says that this is one glyph. */
    private boolean spellsTheFolder(Truth truth) {
        return truth instanceof Truth.Text text
                && FolderNames.labelOf(entry.file().folderName())
                        .filter(label ->
                                !Truths.isOneCharacter(label) && text.lines().equals(List.of(label)))
                        .isPresent();
    }

    private Truth ask(InputFile origin, Labeller labeller, SampleFormat.Content content) {
        Consumer<IOException> problems =
                problem -> Failure.of(origin.path(), problem).tell(listener);
        try {
            return labeller.truthOf(new Subject(content.handwriting(), content.turn(), problems::accept));
        } catch (IOException e) {
            problems.accept(e);
            return Truth.NONE;
        }
    }
}
