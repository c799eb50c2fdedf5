package org.bihua.projects.datasets;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.bihua.engine.language.Language;
import org.bihua.projects.formats.Failure;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.VersionRows;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The texts and address lists that a project keeps for its language models. The next round learns from them. */
public final class Texts {
    private static final String LATEST_VERSION = "(SELECT COALESCE(MAX(id), 0) FROM data_version)";

    private final Database database;

    Texts(Database database) {
        this.database = database;
    }

    public List<LanguageText> all() {
        return in(VersionRows.PRESENT).stream()
                .sorted(Comparator.comparing(LanguageText::name))
                .toList();
    }

    /**
     * Keeps a copy of a text file, with a sentence, a paragraph or an address on each line. The same text is kept once
     * for a language, whatever its file is called.
     *
     * @throws DatasetException if the file is not Chinese text, or another text has its name
     */
    public LanguageText add(Path file, Language language) {
        if (language == Language.NONE) {
            throw bad(file, "a text is for the general or the address model", null);
        }
        String content = read(file);
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        LanguageText text = new LanguageText(
                String.valueOf(file.getFileName()),
                language,
                content.lines().count(),
                content.codePoints().filter(c -> c != '\n').count(),
                Fingerprint.hexOf(bytes));
        byte[] gzipped = gzip(bytes);
        return database.write(db -> {
            List<LanguageText> kept = all();
            return kept.stream()
                    .filter(each -> each.language() == language && each.digest().equals(text.digest()))
                    .findAny()
                    .orElseGet(() -> insert(db, kept, text, gzipped));
        });
    }

    /** Takes a text out of the present. The versions that hold it keep it. */
    public void remove(String name) {
        database.run(db -> {
            String remove = "UPDATE language_text SET removed_after = " + LATEST_VERSION;
            if (db.execute(remove + " WHERE name = ? AND removed_after IS NULL", name) == 0) {
                throw new DatasetException(
                        DatasetException.Reason.NO_SUCH_TEXT, name, "The project has no text " + name + ".");
            }
            db.execute("DELETE FROM language_text WHERE removed_after <= added_after");
            db.execute("DELETE FROM language_text_content WHERE digest NOT IN (SELECT digest FROM language_text)");
        });
    }

    List<LanguageText> in(long version) {
        return database.read(db -> db.select(
                        "SELECT name, language, lines, characters, digest FROM language_text WHERE added_after < ?"
                                + " AND (removed_after IS NULL OR removed_after >= ?) ORDER BY language, digest",
                        version,
                        version)
                .map((row, context) -> new LanguageText(
                        row.getString(1),
                        Language.valueOf(row.getString(2)),
                        row.getLong(3),
                        row.getLong(4),
                        row.getString(5)))
                .list());
    }

    String contentOf(LanguageText text) {
        byte[] gzipped = database.read(
                db -> db.select("SELECT gzipped FROM language_text_content WHERE digest = ?", text.digest())
                        .mapTo(byte[].class)
                        .one());
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzipped))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new ProjectException(ProjectException.Reason.DAMAGED, "The text " + text.name() + " is damaged.", e);
        }
    }

    private static LanguageText insert(Handle db, List<LanguageText> kept, LanguageText text, byte[] gzipped) {
        if (kept.stream().anyMatch(each -> each.name().equals(text.name()))) {
            throw new DatasetException(
                    DatasetException.Reason.NAME_TAKEN,
                    text.name(),
                    "The project has another text called " + text.name() + ". Remove that, or rename the file.");
        }
        db.execute("MERGE INTO language_text_content VALUES (?, ?)", text.digest(), gzipped);
        db.execute(
                "INSERT INTO language_text (name, language, lines, characters, digest, added_after)"
                        + " VALUES (?, ?, ?, ?, ?, " + LATEST_VERSION + ")",
                text.name(),
                text.language().name(),
                text.lines(),
                text.characters(),
                text.digest());
        return text;
    }

    private static String read(Path file) {
        try {
            String content = TextFiles.read(file)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
            if (content.codePoints().noneMatch(Character::isIdeographic)) {
                throw bad(file, "it has no Chinese text", null);
            }
            return content;
        } catch (IOException e) {
            throw bad(file, Failure.of(file.toString(), e).cause(), e);
        }
    }

    private static DatasetException bad(Path file, String why, @Nullable Throwable cause) {
        return new DatasetException(DatasetException.Reason.BAD_TEXT, file.toString(), file + ": " + why, cause);
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return gzipped.toByteArray();
    }
}
