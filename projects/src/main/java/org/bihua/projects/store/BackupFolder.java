package org.bihua.projects.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.bihua.engine.support.WholeFile;
import org.bihua.projects.store.Backup.Kind;
import org.bihua.projects.store.ProjectException.Reason;

/** Names, lists, writes, unpacks and rotates the files of a project's backups. */
public final class BackupFolder {
    static final String NAME = "backups";

    /** Of each kind that is made unasked. */
    private static final int LATEST_KEPT = 3;

    /** Three short commands must not push out all that is older than a mistake. */
    private static final int EARLIER_DAYS_KEPT = 2;

    private static final Pattern FILE = Pattern.compile("(\\d{1,9})-(\\d{8}T\\d{6}Z)-([a-z-]+)\\.zip");

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final int BUFFER = 1 << 16;

    private final Path folder;

    public BackupFolder(Path project) {
        this.folder = project.resolve(NAME);
    }

    /** The newest first. Any other file in the folder is left alone. */
    public List<Backup> list() {
        return files().stream()
                .flatMap(file -> named(file).stream())
                .sorted(Comparator.comparingInt(Backup::number).reversed())
                .toList();
    }

    /** Writes a backup whole or not at all, and only then drops those that it makes needless. */
    Backup add(Kind kind, Instant time, Content content) {
        int number = list().stream().mapToInt(Backup::number).max().orElse(0) + 1;
        Path file =
                folder.resolve(String.format(Locale.ROOT, "%04d-%s-%s.zip", number, TIME.format(time), kind.word()));
        try {
            Files.createDirectories(folder);
            removeUnfinished();
            WholeFile.write(file, out -> {
                try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER))) {
                    zip.setLevel(Deflater.BEST_SPEED);
                    content.writeTo(zip);
                }
            });
            for (Backup old : needless(list())) {
                Files.delete(old.file());
            }
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
        return named(file).orElseThrow();
    }

    /** Reads a backup through, and throws {@link Reason#DAMAGED} unless it is as it was written. */
    public static void verify(Backup backup) {
        try {
            unpack(backup, OutputStream.nullOutputStream());
        } catch (IOException | IllegalArgumentException e) {
            throw new ProjectException(
                    Reason.DAMAGED, "The backup " + backup.file() + " is damaged, and cannot be read.", e);
        }
    }

    /** As a stream, because only then is the checksum checked. */
    static void unpack(Backup backup, OutputStream out) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(new BufferedInputStream(Files.newInputStream(backup.file()), BUFFER))) {
            ZipEntry first = zip.getNextEntry();
            if (first == null || !first.getName().equals(ProjectFolder.DATABASE_FILE)) {
                throw new IOException("it holds no " + ProjectFolder.DATABASE_FILE);
            }
            zip.transferTo(out);
        }
    }

    private static List<Backup> needless(List<Backup> newestFirst) {
        List<Backup> automatic = ofKind(Kind.AUTOMATIC, newestFirst);
        Set<LocalDate> days = new HashSet<>();
        List<Backup> lastOfDays = automatic.stream()
                .filter(backup -> days.add(LocalDate.ofInstant(backup.time(), ZoneOffset.UTC)))
                .limit(1 + EARLIER_DAYS_KEPT)
                .toList();
        return Stream.of(automatic, ofKind(Kind.BEFORE_MIGRATION, newestFirst))
                .flatMap(backups -> backups.stream().skip(LATEST_KEPT))
                .filter(backup -> !lastOfDays.contains(backup))
                .toList();
    }

    private static List<Backup> ofKind(Kind kind, List<Backup> backups) {
        return backups.stream().filter(backup -> backup.kind() == kind).toList();
    }

    private void removeUnfinished() throws IOException {
        for (Path file : files()) {
            if (file.getFileName().toString().matches(FILE.pattern() + "\\.part")) {
                Files.delete(file);
            }
        }
    }

    private List<Path> files() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException e) {
            throw ProjectException.cannotWrite(folder, e);
        }
    }

    private static Optional<Backup> named(Path file) {
        Matcher name = FILE.matcher(file.getFileName().toString());
        try {
            return Stream.of(Kind.values())
                    .filter(kind -> name.matches() && kind.word().equals(name.group(3)))
                    .findAny()
                    .map(kind -> new Backup(
                            file,
                            TIME.parse(name.group(2), Instant::from),
                            kind,
                            file.toFile().length()));
        } catch (DateTimeParseException notOurs) {
            return Optional.empty();
        }
    }

    /** Puts the database's file into a zip. */
    @FunctionalInterface
    interface Content {
        void writeTo(ZipOutputStream zip) throws IOException;
    }
}
