package org.bihua.projects.store;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.CRC32;
import org.jdbi.v3.core.Handle;

/** The SQL of the stored index, within the caller's transaction. */
final class IndexTable {
    private IndexTable() {}

    /** How far the samples themselves have come. */
    static Mark present(Handle db) {
        return markOf(db, "SELECT (SELECT MAX(id) FROM sample), (SELECT MAX(number) FROM revision)");
    }

    static Mark stored(Handle db) {
        return markOf(db, "SELECT MAX(last_sample), MAX(last_revision) FROM index_mark");
    }

    static void store(Handle db, Mark mark) {
        db.execute("DELETE FROM index_mark");
        db.execute("INSERT INTO index_mark VALUES (?, ?)", mark.sample(), mark.revision());
    }

    static void store(Handle db, long number, IndexBlock block) {
        byte[] content = block.write(new ByteSink()).toBytes();
        db.execute(
                "MERGE INTO index_block VALUES (?, ?)",
                number,
                ByteBuffer.allocate(content.length + Integer.BYTES)
                        .put(content)
                        .putInt(checksumOf(content, content.length))
                        .array());
    }

    /** Puts the stored blocks into a map by their numbers, and says whether all were sound. */
    static boolean load(Handle db, Map<Long, IndexBlock> blocks) {
        return db.select("SELECT number, content FROM index_block").reduceResultSet(true, (sound, row, context) -> {
            byte[] content = row.getBytes(2);
            int end = content.length - Integer.BYTES;
            if (end < 0 || ByteBuffer.wrap(content).getInt(end) != checksumOf(content, end)) {
                return false;
            }
            blocks.put(row.getLong(1), ByteSource.decode(content, IndexBlock::read));
            return sound;
        });
    }

    private static int checksumOf(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }

    private static Mark markOf(Handle db, String query) {
        return db.select(query)
                .map((row, context) -> new Mark(row.getLong(1), row.getLong(2)))
                .one();
    }

    /** The last sample and the last revision that are known. */
    record Mark(long sample, long revision) {
        static final Mark START = new Mark(0, 0);

        /** How many additions and changes lie between this and a later mark. */
        long distanceTo(Mark later) {
            return Math.max(0, later.sample - sample) + later.revision - revision;
        }
    }
}
