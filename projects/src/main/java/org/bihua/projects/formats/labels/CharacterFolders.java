package org.bihua.projects.formats.labels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** A folder per character: the name of a sample's folder is its label. */
public final class CharacterFolders {
    public static final String NAME = "a folder per character";

    /** Fewer folders than this, called 1, 2 or a, b, are more likely batches or writers than characters. */
    private static final int DIGITS = 10;

    /** A sample must be this many times as long as broad to be taken for a line. */
    private static final double LINE_ASPECT = 3;

    /** The names of the folders with samples, by the folder that holds them. */
    private final Map<String, Set<String>> siblings;

    private final Map<String, Boolean> verdicts = new HashMap<>();

    public CharacterFolders(Stream<InputFile> samples) {
        siblings = samples.collect(Collectors.groupingBy(
                CharacterFolders::grandparentOf, Collectors.mapping(InputFile::folderName, Collectors.toSet())));
    }

    /** What its folder says of a sample file, if it is a character's. */
    public Optional<Note> noteOn(InputFile sample) {
        String folder = sample.folderName();
        return FolderNames.labelOf(folder)
                .filter(label -> isUnmistakable(folder)
                        || verdicts.computeIfAbsent(grandparentOf(sample), this::holdsOnlyCharacters))
                .map(label -> new Note(sample, sample, "", subject -> truthOf(label, folder, subject)));
    }

    private boolean holdsOnlyCharacters(String parent) {
        Set<String> folders = siblings.getOrDefault(parent, Set.of());
        return folders.stream().allMatch(folder -> FolderNames.labelOf(folder).isPresent())
                && (folders.size() >= DIGITS || folders.stream().anyMatch(CharacterFolders::isUnmistakable));
    }

    /** Of the names that are labels, all but a single letter, digit or sign of ASCII. */
    private static boolean isUnmistakable(String folder) {
        return folder.length() > 1 || folder.charAt(0) > '~';
    }

    /** 上 and 下 may be the volumes of a book, and 王 a writer. */
    private static Truth truthOf(String label, String folder, Subject subject) {
        Handwriting handwriting = subject.handwriting();
        if (label.equals(folder) && isLineOrPage(handwriting)) {
            subject.problems()
                    .accept(new Refusal(
                            Reason.NOT_ONE_CHARACTER,
                            "it holds more than one character, so its folder's name, " + folder + ", is not its label",
                            folder));
            return Truth.NONE;
        }
        return Truths.ofCharacter(handwriting, label);
    }

    private static boolean isLineOrPage(Handwriting handwriting) {
        List<TextLine> lines = LineFinder.find(handwriting, SampleKind.AUTO);
        Box box = handwriting.boundsOf(handwriting.writing());
        return lines.size() > 1
                || (lines.get(0).layout() != Layout.CHARACTER
                        && box.longerSide() > LINE_ASPECT * Math.min(box.width(), box.height()));
    }

    private static String grandparentOf(InputFile file) {
        String id = file.id();
        return id.substring(0, Math.max(0, id.lastIndexOf('/', id.lastIndexOf('/') - 1)));
    }
}
