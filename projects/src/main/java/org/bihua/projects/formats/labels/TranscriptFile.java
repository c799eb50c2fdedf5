package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.truth.Truths;

/** {@code NAME.gt.txt}: the text of the image or ink called NAME, a line for each of its lines. */
public final class TranscriptFile implements LabelFormat {
    private static final String SUFFIX = ".gt.txt";
    private static final List<String> SUBJECT_SUFFIXES =
            List.of(".png", ".jpg", ".jpeg", ".bmp", ".tif", ".tiff", ".inkml", "", ".bin.png", ".nrm.png", ".xml");

    @Override
    public String name() {
        return "NAME.gt.txt";
    }

    @Override
    public boolean recognises(Head head) {
        return head.name().endsWith(SUFFIX);
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of(sample.stem() + SUFFIX, sample.name() + SUFFIX);
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        String stem = file.name().substring(0, file.name().length() - SUFFIX.length());
        List<Note> notes = SUBJECT_SUFFIXES.stream()
                .flatMap(suffix -> file.sibling(stem + suffix).stream())
                .map(subject -> new Note(file, subject, "", handwriting -> Truths.ofText(TextFiles.read(file))))
                .toList();
        if (notes.isEmpty()) {
            throw new Refusal(Reason.IMAGE_MISSING, "there is no image or InkML called " + stem + " beside it", stem);
        }
        return notes;
    }
}
