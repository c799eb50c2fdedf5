package org.bihua.projects.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;

/**
 * The samples that hold confirmed glyphs, copied to a file. A search goes through them several times, and must see the
 * same each time while people go on editing; a transaction held that long would keep the database from reusing space.
 */
public final class Snapshot implements AutoCloseable {
    /** Rounds of earlier releases took a snapshot too. */
    private static final String ROUND_FILE = "round.tmp";

    private static final String SUSPECTS_FILE = "suspects.tmp";

    /** Bounds the memory of one read, since a sample may be a page of many megabytes. */
    private static final int IDS_A_READ = 2000;

    /** As in {@code 1011-07.png}, the way CASIA names a writer's pages. */
    private static final Pattern WRITER_IN_NAME = Pattern.compile("(?:^|/)([^/_-]+)[_-][^/]*$");

    private final Path file;
    private final Set<String> writers = new HashSet<>();
    private int size;

    private Snapshot(Path file) {
        this.file = file;
    }

    /** Takes a snapshot, reporting the share that is done. */
    public static Snapshot forSuspects(Database database, DoubleConsumer progress) {
        Snapshot snapshot = new Snapshot(database.folder().resolve(SUSPECTS_FILE));
        try {
            snapshot.fill(database, progress);
            return snapshot;
        } catch (RuntimeException e) {
            snapshot.close();
            throw e;
        }
    }

    /** Deletes the files that a killed round or search has left. */
    public static void removeLeftover(Database database) {
        new Snapshot(database.folder().resolve(ROUND_FILE)).close();
        new Snapshot(database.folder().resolve(SUSPECTS_FILE)).close();
    }

    /** Goes through the headings alone, which is quick. */
    public void forEachHeading(Consumer<Heading> action) {
        read((heading, sample) -> action.accept(heading));
    }

    /** Goes through the wanted samples in the order of import. */
    public void forEach(Predicate<Heading> wanted, BiConsumer<Heading, Work> action) {
        read((heading, sample) -> {
            if (wanted.test(heading)) {
                action.accept(heading, sample.get());
            }
        });
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    private void fill(Database database, DoubleConsumer progress) {
        long last = database.read(db -> db.select("SELECT COALESCE(MAX(id), 0) FROM sample")
                .mapTo(long.class)
                .one());
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (long from = 0; from <= last; from += IDS_A_READ) {
                progress.accept((double) from / (last + 1));
                copy(database, from, out);
            }
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    private void copy(Database database, long from, DataOutputStream out) {
        size += database.read(db -> db.select(
                        "SELECT s.*, h.content FROM sample s LEFT JOIN handwriting h ON h.id = s.id"
                                + " WHERE s.id >= ? AND s.id < ? AND confirmed_glyphs > 0 AND " + SampleTable.PRESENT
                                + " ORDER BY s.id",
                        from,
                        from + IDS_A_READ)
                .reduceResultSet(0, (count, row, context) -> {
                    Annotation taught =
                            AnnotationCodec.decode(row.getBytes("annotation")).forTraining();
                    long glyphs = taught.glyphs().stream()
                            .filter(AnnotatedGlyph::confirmed)
                            .count();
                    if (glyphs == 0) {
                        return count;
                    }
                    append(recordOf(row, taught, glyphs), out);
                    return count + 1;
                }));
    }

    private void append(byte[] record, DataOutputStream out) {
        try {
            out.writeInt(record.length);
            out.write(record);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    private byte[] recordOf(ResultSet row, Annotation annotation, long glyphs) throws SQLException {
        Origin origin = SampleTable.originOf(row);
        writers.add(origin.writer());
        return new ByteSink()
                .signed(row.getObject("content_key", UUID.class).getLeastSignificantBits())
                .text(origin.writer())
                .text(origin.writer().isEmpty() ? origin.source() : "")
                .flag(origin.synthesised())
                .text(row.getString("medium"))
                .count(glyphs)
                .signed(row.getLong("id"))
                .bytes(row.getBytes("content"))
                .bytes(AnnotationCodec.encode(annotation))
                .toBytes();
    }

    private void read(BiConsumer<Heading, Supplier<Work>> action) {
        try (DataInputStream records = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (int i = 0; i < size; i++) {
                ByteSource in = new ByteSource(records.readNBytes(records.readInt()));
                action.accept(
                        new Heading(
                                in.signed(),
                                writerOf(in.text(), in.text()),
                                in.flag(),
                                Medium.valueOf(in.text()),
                                in.count()),
                        () -> new Work(
                                in.signed(), HandwritingCodec.decode(in.bytes()), AnnotationCodec.decode(in.bytes())));
            }
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    /** PAGE XML names no writer. A file that is named after a known one must not be tested on as a stranger's. */
    private String writerOf(String stated, String source) {
        Matcher name = WRITER_IN_NAME.matcher(source);
        return stated.isEmpty() && name.find() && writers.contains(name.group(1)) ? name.group(1) : stated;
    }

    /**
     * What is known of a sample without unpacking it.
     *
     * @param hash 64 evenly spread bits that follow from its content alone
     * @param glyphs how many of its glyphs are confirmed
     */
    public record Heading(long hash, String writer, boolean synthesised, Medium medium, int glyphs) {}

    /** A sample, unpacked, with its annotation {@linkplain Annotation#forTraining as training sees it}. */
    public record Work(long id, Handwriting handwriting, Annotation annotation) {}
}
