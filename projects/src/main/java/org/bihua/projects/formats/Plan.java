package org.bihua.projects.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bihua.projects.formats.image.Images;
import org.bihua.projects.formats.ink.InkMl;
import org.bihua.projects.formats.input.DiskFile;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.labels.CharacterFolders;
import org.bihua.projects.formats.labels.PpOcrLabel;
import org.bihua.projects.formats.labels.TranscriptFile;
import org.bihua.projects.formats.spi.Format;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.SampleFormat;
import org.jspecify.annotations.Nullable;

/** Matches sample files with the files that label them, so that each sample is read once and with its labels. */
final class Plan {
    /** Looking through a large folder takes a while, in which the listener may want to stop. */
    private static final int FILES_BETWEEN_CALLS = 500;

    private static final int FAULTS_NAMED = 100;

    private final Labels labels;
    private final SampleListener listener;
    private final Set<String> companions = new HashSet<>();
    private final Map<String, Optional<Format>> formats = new HashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, List<Note>> notesByLabelFile = new HashMap<>();

    /** A file of samples to read, with what other files say of it, and its folder if that is a character's. */
    record Entry(InputFile file, String name, SampleFormat format, List<Note> notes, @Nullable Note folder) {}

    Plan(Labels labels, SampleListener listener) {
        this.labels = labels;
        this.listener = listener;
    }

    /** Adds the files found under one of the caller's paths. */
    void add(Path root, List<InputFile> files) {
        String rootId = DiskFile.idOf(root);
        String base = rootId.substring(0, rootId.lastIndexOf('/') + 1);
        for (InputFile file : files) {
            if (formats.size() % FILES_BETWEEN_CALLS == FILES_BETWEEN_CALLS - 1) {
                listener.progress(0);
            }
            boolean namedAlone = file.id().equals(rootId);
            Format format = formatOf(file).orElse(null);
            if (format instanceof SampleFormat samples) {
                enter(file, samples, base);
                if (namedAlone) {
                    readLabelsBeside(file);
                }
            } else if (format instanceof LabelFormat labelFormat && (namedAlone || wants(labelFormat))) {
                notesIn(file, labelFormat, failure -> failure.tell(listener)).forEach(note -> enterSubject(note, base));
            }
        }
    }

    List<Entry> entries() {
        notesByLabelFile.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(note -> note.origin().id()))
                .forEach(note -> Optional.ofNullable(entries.get(note.subject().id()))
                        .ifPresent(entry -> entry.notes().add(note)));
        entries.keySet().removeAll(companions);
        dropCrops();
        CharacterFolders folders =
                new CharacterFolders(entries.values().stream().map(Entry::file));
        return entries.values().stream()
                .map(entry -> labels == Labels.ALL && (entry.format instanceof Images || entry.format instanceof InkMl)
                        ? new Entry(
                                entry.file,
                                entry.name,
                                entry.format,
                                entry.notes,
                                folders.noteOn(entry.file).orElse(null))
                        : entry)
                .toList();
    }

    /** The formats of the files that label an entry, or empty. */
    String labelFormatOf(Entry entry) {
        if (entry.notes().isEmpty()) {
            return entry.folder == null ? "" : CharacterFolders.NAME;
        }
        return entry.notes().stream()
                .flatMap(note -> formatOf(note.origin()).stream())
                .map(Format::name)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The same writing, taken twice, could end up in both the training and the test split. */
    private void dropCrops() {
        Set<String> pages = entries.values().stream()
                .filter(entry -> entry.notes.stream()
                        .anyMatch(note -> formatOf(note.origin()).orElse(null) instanceof PpOcrLabel))
                .map(entry -> entry.file.stem())
                .collect(Collectors.toSet());
        List<Entry> crops = entries.values().stream()
                .filter(entry -> PpOcrLabel.pageOfCrop(entry.file)
                        .filter(pages::contains)
                        .isPresent())
                .toList();
        if (!crops.isEmpty()) {
            crops.forEach(crop -> entries.remove(crop.file.id()));
            String cause =
                    "it is passed over, as the page that it was cut from is taken; crops in all: " + crops.size();
            listener.remark(
                    Failure.of(crops.get(0).file.path(), new Refusal(Reason.CROPS_OF_PAGES, cause, crops.size())));
        }
    }

    private boolean wants(LabelFormat format) {
        return labels == Labels.ALL || (labels == Labels.TRANSCRIPTS && format instanceof TranscriptFile);
    }

    private void enter(InputFile file, SampleFormat format, String base) {
        String name = file.id().startsWith(base) ? file.id().substring(base.length()) : file.name();
        entries.putIfAbsent(file.id(), new Entry(file, name, format, new ArrayList<>(), null));
        try {
            format.companions(file).forEach(companion -> companions.add(companion.id()));
        } catch (IOException damage) {
            // Reading the file reports it.
        }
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
                notes = read(file, format, partial);
            } catch (IOException e) {
                listener.failure(Failure.of(file.path(), e));
                notes = List.of();
            } catch (OutOfMemoryError e) {
                listener.failure(Failure.of(file.path(), Refusal.noMemory()));
                notes = List.of();
            }
            notesByLabelFile.put(file.id(), wants(format) ? notes : List.of());
        }
        return notes;
    }

    /** A table whose images are elsewhere has a fault in every row, and nobody reads them all. */
    private static List<Note> read(InputFile file, LabelFormat format, Consumer<Failure> partial) throws IOException {
        AtomicInteger faults = new AtomicInteger();
        List<Note> notes = format.read(file, problem -> {
            if (faults.incrementAndGet() <= FAULTS_NAMED) {
                partial.accept(Failure.of(file.path(), problem));
            }
        });
        if (faults.get() > FAULTS_NAMED) {
            partial.accept(new Failure(file.path(), "further rows with faults: " + (faults.get() - FAULTS_NAMED)));
        }
        return notes;
    }

    private Optional<Format> formatOf(InputFile file) {
        return formats.computeIfAbsent(file.id(), id -> {
            try {
                return Optional.of(Formats.of(file));
            } catch (IOException e) {
                listener.failure(Failure.of(file.path(), e));
                return Optional.empty();
            }
        });
    }
}
