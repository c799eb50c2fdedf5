package org.bihua.projects.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.spi.Labeller;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.SampleFormat;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** Reads the samples of one file and puts their labels on them. */
final class EntryReader {
    private final Plan.Entry entry;
    private final SampleKind asked;
    private final Labels labels;
    private final SampleListener listener;
    private int index;

    EntryReader(Plan.Entry entry, SampleKind asked, Labels labels, SampleListener listener) {
        this.entry = entry;
        this.asked = asked;
        this.labels = labels;
        this.listener = listener;
    }

    void read() {
        try {
            entry.format().read(entry.file(), this::handOver);
        } catch (IOException e) {
            listener.failure(Failure.of(entry.file().path(), e));
        }
    }

    private void handOver(SampleFormat.Content content) {
        Handwriting handwriting = content.handwriting();
        SampleKind kind = asked == SampleKind.AUTO ? content.kind() : asked;
        Truth truth = Truths.best(truthsOf(content));
        if (labels == Labels.ALL) {
            truth = Truths.settled(truth, handwriting, kind);
        }
        String writer = Stream.concat(
                        Stream.of(content.writer()), entry.notes().stream().map(Note::writer))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        listener.sample(new SourceSample(entry.file().path(), entry.name(), index++, writer, handwriting, kind, truth));
    }

    private List<Truth> truthsOf(SampleFormat.Content content) {
        List<Truth> truths = new ArrayList<>();
        Subject subject = new Subject(content.handwriting(), content.turn());
        for (Note note : entry.notes()) {
            if (note.page() == index) {
                collect(note.origin(), note.labeller(), subject, truths);
            }
        }
        if (labels == Labels.ALL) {
            collect(entry.file(), content.labeller(), subject, truths);
        }
        return truths;
    }

    private void collect(InputFile origin, Labeller labeller, Subject subject, List<Truth> truths) {
        try {
            truths.add(labeller.truthOf(subject));
        } catch (IOException e) {
            listener.failure(Failure.of(origin.path(), e));
        }
    }
}
