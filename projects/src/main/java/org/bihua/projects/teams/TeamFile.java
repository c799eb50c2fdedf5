package org.bihua.projects.teams;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.teams.TeamException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The two files that pass between people. Each is a line of ASCII that names its kind and its format, and then one gzip
 * stream, whose checksum tells a damaged file.
 */
public enum TeamFile {
    HAND_OUT("hand-out", ".bihua-handout", Reason.NOT_A_HAND_OUT),
    RETURN("return", ".bihua-return", Reason.NOT_A_RETURN);

    private static final int FORMAT = 1;
    private static final Pattern HEADER = Pattern.compile("Bihua Studio (hand-out|return) (\\d{1,9})\n");
    private static final int LONGEST_HEADER = 40;
    private static final int BUFFER = 1 << 16;

    private final String word;
    private final String suffix;
    private final Reason ifNot;

    TeamFile(String word, String suffix, Reason ifNot) {
        this.word = word;
        this.suffix = suffix;
        this.ifNot = ifNot;
    }

    /** How the name of such a file usually ends. Only its content counts. */
    public String suffix() {
        return suffix;
    }

    /** Which of the two a file is, going by its first line. */
    private static Optional<TeamFile> of(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return headerOf(in.readNBytes(LONGEST_HEADER)).map(TeamFile::kindOf);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Writes a file that appears whole or not at all, and replaces only one of its own kind. */
    void write(Path file, Body body) {
        if (Files.exists(file) && !of(file).equals(Optional.of(this))) {
            throw new TeamException(
                    Reason.FILE_IN_THE_WAY, file + " exists, and is not a " + word + ". Choose another name.");
        }
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try {
                writeDraft(draft, body);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException e) {
            throw ProjectException.cannotWrite(file, new IOException("there is no such folder", e));
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    private void writeDraft(Path draft, Body body) throws IOException {
        try (OutputStream plain = Files.newOutputStream(draft)) {
            plain.write(("Bihua Studio " + word + " " + FORMAT + "\n").getBytes(US_ASCII));
            try (Fields.Out out =
                    new Fields.Out(new BufferedOutputStream(new GZIPOutputStream(plain, BUFFER), BUFFER))) {
                body.write(out);
            }
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    /** Reads a whole file. The reader must change nothing: damage may show only at the end. */
    <T> T read(Path file, Fields.Reader<T> reader) {
        try (InputStream plain = open(file)) {
            skipHeader(file, plain);
            try (Fields.In in = new Fields.In(new BufferedInputStream(new GZIPInputStream(plain, BUFFER), BUFFER))) {
                T content = reader.read(in);
                if (in.read() >= 0) {
                    throw new IOException("it goes on after its end");
                }
                return content;
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, e);
        }
    }

    /** Unpacks samples of a file that is whole, and blames the file if they cannot be. */
    static <T> T unpacked(Path file, Supplier<T> unpacking) {
        try {
            return unpacking.get();
        } catch (ProjectException e) {
            throw e.reason() == ProjectException.Reason.NEWER_VERSION ? newer(file) : damaged(file, e);
        }
    }

    private static InputStream open(Path file) {
        if (!Files.isRegularFile(file)) {
            String cause = Files.isDirectory(file) ? "it is a folder" : "there is no such file";
            throw new TeamException(Reason.UNREADABLE, file + " cannot be read: " + cause + ".");
        }
        try {
            return new BufferedInputStream(Files.newInputStream(file));
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission was denied" : e.getMessage();
            throw new TeamException(Reason.UNREADABLE, file + " cannot be read: " + cause + ".", e);
        }
    }

    private void skipHeader(Path file, InputStream in) throws IOException {
        in.mark(LONGEST_HEADER);
        MatchResult header = headerOf(in.readNBytes(LONGEST_HEADER))
                .orElseThrow(() -> new TeamException(ifNot, file + " is not a " + word + " of Bihua Studio."));
        if (kindOf(header) != this) {
            String use = this == RETURN ? "Receive it as a project of its own." : "Merge it into the owner's project.";
            throw new TeamException(ifNot, file + " is a " + header.group(1) + ", not a " + word + ". " + use);
        }
        if (Integer.parseInt(header.group(2)) > FORMAT) {
            throw newer(file);
        }
        in.reset();
        in.skipNBytes(header.end());
    }

    private static Optional<MatchResult> headerOf(byte[] start) {
        Matcher header = HEADER.matcher(new String(start, US_ASCII));
        return header.lookingAt() ? Optional.of(header.toMatchResult()) : Optional.empty();
    }

    private static TeamFile kindOf(MatchResult header) {
        return header.group(1).equals(RETURN.word) ? RETURN : HAND_OUT;
    }

    static TeamException damaged(Path file, @Nullable Exception cause) {
        return new TeamException(Reason.DAMAGED, file + " is damaged or cut short. Ask for it again.", cause);
    }

    private static TeamException newer(Path file) {
        return new TeamException(
                Reason.NEWER_VERSION, file + " was written by a newer version of Bihua Studio. Update to read it.");
    }

    /** Writes what follows the first line. */
    interface Body {
        void write(Fields.Out out) throws IOException;
    }
}
