package org.bihua.projects.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Matches sample files with the files that label them, so that each sample is read once and with its labels. */
final class Plan {
    private final Labels labels;
    private final Consumer<Failure> failures;
    private final Map<String, Optional<Format>> formats = new HashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, List<Note>> notesByLabelFile = new HashMap<>();

    /** A file of samples to read. */
    record Entry(InputFile file, String name, SampleFormat format, List<Note> notes) {}

    Plan(Labels labels, Consumer<Failure> failures) {
        this.labels = labels;
        this.failures = failures;
    }

    /** Adds the files found under one of the caller's paths. */
    void add(Path root, List<InputFile> files) {
        String rootId = DiskFile.idOf(root);
        String base = rootId.substring(0, rootId.lastIndexOf('/') + 1);
        for (InputFile file : files) {
            boolean namedAlone = file.id().equals(rootId);
            Format format = formatOf(file).orElse(null);
            if (format instanceof SampleFormat samples) {
                enter(file, samples, base);
                if (namedAlone) {
                    readLabelsBeside(file);
                }
            } else if (format instanceof LabelFormat labelFormat && (namedAlone || wants(labelFormat))) {
                notesIn(file, labelFormat, failures).forEach(note -> enterSubject(note, base));
            }
        }
    }

    List<Entry> entries() {
        notesByLabelFile.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(note -> note.origin().id()))
                .forEach(note -> Optional.ofNullable(entries.get(note.subject().id()))
                        .ifPresent(entry -> entry.notes().add(note)));
        return List.copyOf(entries.values());
    }

    private boolean wants(LabelFormat format) {
        return labels == Labels.ALL || (labels == Labels.TRANSCRIPTS && format instanceof Transcript);
    }

    private void enter(InputFile file, SampleFormat format, String base) {
        String name = file.id().startsWith(base) ? file.id().substring(base.length()) : file.name();
        entries.putIfAbsent(file.id(), new Entry(file, name, format, new ArrayList<>()));
    }

    private void enterSubject(Note note, String base) {
        if (!entries.containsKey(note.subject().id())
                && formatOf(note.subject()).orElse(null) instanceof SampleFormat format) {
            enter(note.subject(), format, base);
        }
    }

    private void readLabelsBeside(InputFile sample) {
        Formats.ofLabels().filter(this::wants).forEach(format -> format.placesBeside(sample).stream()
                .flatMap(place -> sample.sibling(place).stream())
                .filter(file -> !file.id().equals(sample.id()) && formatOf(file).equals(Optional.of(format)))
                // What such a file says of other samples is not this caller's concern.
                .forEach(file -> notesIn(file, format, failure -> {})));
    }

    private List<Note> notesIn(InputFile file, LabelFormat format, Consumer<Failure> partial) {
        List<Note> notes = notesByLabelFile.get(file.id());
        if (notes == null) {
            try {
                notes = format.read(file, cause -> partial.accept(new Failure(file.path(), cause)));
            } catch (IOException e) {
                failures.accept(Failure.of(file.path(), e));
                notes = List.of();
            }
            notesByLabelFile.put(file.id(), wants(format) ? notes : List.of());
        }
        return notes;
    }

    private Optional<Format> formatOf(InputFile file) {
        return formats.computeIfAbsent(file.id(), id -> {
            try {
                return Optional.of(Formats.of(file));
            } catch (IOException e) {
                failures.accept(Failure.of(file.path(), e));
                return Optional.empty();
            }
        });
    }
}
