package org.bihua.projects.datasets;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.TableRows;
import org.jdbi.v3.core.Handle;

/** The rows of the linguist's tables that are not as shipped, as a version keeps them. */
record FrozenTables(Map<TableRows.Key, List<String>> rows) {
    static FrozenTables of(byte[] stored) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(stored))) {
            Map<TableRows.Key, List<String>> rows = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                TableRows.Key key = new TableRows.Key(text(in), text(in));
                List<String> cells = new ArrayList<>();
                for (int cell = in.readInt(); cell > 0; cell--) {
                    cells.add(text(in));
                }
                rows.put(key, cells);
            }
            return new FrozenTables(rows);
        } catch (IOException e) {
            throw new ProjectException(ProjectException.Reason.DAMAGED, "The tables of a version are damaged.", e);
        }
    }

    String digest() {
        return Fingerprint.hexOf(toBytes());
    }

    /** Stores them unless another version has the same, and returns their digest. */
    String keep(Handle db) {
        String digest = digest();
        db.execute(
                "INSERT INTO frozen_tables SELECT ?, ? WHERE NOT EXISTS (SELECT 1 FROM frozen_tables WHERE digest = ?)",
                digest,
                toBytes(),
                digest);
        return digest;
    }

    List<String> rowsThatDifferFrom(FrozenTables other) {
        return Stream.concat(rows.keySet().stream(), other.rows.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(rows.get(key), other.rows.get(key)))
                .map(key -> key.table().toLowerCase(Locale.ROOT).replace('_', '-') + " " + key.row())
                .sorted()
                .toList();
    }

    private byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(rows.size());
            for (Map.Entry<TableRows.Key, List<String>> row : rows.entrySet()) {
                text(row.getKey().table(), out);
                text(row.getKey().row(), out);
                out.writeInt(row.getValue().size());
                for (String cell : row.getValue()) {
                    text(cell, out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private static void text(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
