package org.bihua.engine.strokecode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * Stores a dictionary in columns, so that gzip finds like beside like. A character's spellings repeat each other's
 * groups, so a group that the character has already had is stored as its rank among the recent ones.
 */
final class DictionaryFormat {
    private static final List<GlyphForm> FORMS = List.of(GlyphForm.values());
    private static final int MAX_RANK = 255;
    private static final int BYTE = 0xFF;

    private DictionaryFormat() {}

    static void write(CodeDictionary dictionary, BinaryOutput out) throws IOException {
        List<String> characters = dictionary.characters();
        out.writeList(characters, (character, item) -> item.writeUTF(character));
        for (String character : characters) {
            out.writeInt(dictionary.spellingsOf(character).size());
        }
        List<ByteArrayOutputStream> columns =
                Stream.generate(ByteArrayOutputStream::new).limit(Column.COUNT).toList();
        for (String character : characters) {
            writeRow(dictionary.spellingsOf(character), columns);
        }
        out.writeList(columns, (column, item) -> item.writeBytes(column.toByteArray()));
    }

    private static void writeRow(List<Spelling> spellings, List<ByteArrayOutputStream> columns) {
        Map<Integer, List<Integer>> recent = new HashMap<>();
        int previous = 0;
        for (Spelling spelling : spellings) {
            StrokeCode code = spelling.written();
            int change = code.statistics() ^ previous;
            previous = code.statistics();
            columns.get(Column.FORM).write(FORMS.indexOf(code.form()) << Symbols.BITS | change >> Byte.SIZE);
            columns.get(Column.COUNTS).write(change);
            for (int group = 0; group < Symbols.GROUPS; group++) {
                if (!code.form().uses(group)) {
                    continue;
                }
                List<Integer> seen = recent.computeIfAbsent(code.form().placeOf(group), place -> new ArrayList<>());
                int value = spelling.symbolsOf(group) << Symbols.BITS | spelling.crossingsOf(group);
                int rank = seen.indexOf(value) + 1;
                columns.get(Column.RANK).write(rank);
                if (rank == 0) {
                    columns.get(Column.SYMBOLS).write(spelling.symbolsOf(group) >> Byte.SIZE);
                    columns.get(Column.SYMBOLS).write(spelling.symbolsOf(group));
                    columns.get(Column.CROSSINGS).write(spelling.crossingsOf(group));
                }
                remember(seen, value);
            }
        }
    }

    static CodeDictionary read(BinaryInput in) throws IOException {
        List<String> characters = in.readList(item -> item.readUTF());
        int[] sizes = new int[characters.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = in.readInt();
        }
        List<ByteBuffer> columns = in.readList(item -> ByteBuffer.wrap(item.readBytes()));
        Map<String, List<Spelling>> rows = new LinkedHashMap<>();
        for (int i = 0; i < sizes.length; i++) {
            rows.put(characters.get(i), readRow(sizes[i], columns));
        }
        return CodeDictionary.of(rows);
    }

    private static List<Spelling> readRow(int size, List<ByteBuffer> columns) {
        Map<Integer, List<Integer>> recent = new HashMap<>();
        List<Spelling> spellings = new ArrayList<>();
        int statistics = 0;
        while (spellings.size() < size) {
            int head = columns.get(Column.FORM).get() & BYTE;
            GlyphForm form = FORMS.get(head >> Symbols.BITS);
            statistics ^= (head & Symbols.MASK) << Byte.SIZE
                    | (columns.get(Column.COUNTS).get() & BYTE);
            long elements = 0;
            int crossings = Spelling.ALL_FIXED;
            for (int group = 0; group < Symbols.GROUPS; group++) {
                if (!form.uses(group)) {
                    continue;
                }
                List<Integer> seen = recent.computeIfAbsent(form.placeOf(group), place -> new ArrayList<>());
                int rank = columns.get(Column.RANK).get() & BYTE;
                int value = rank > 0
                        ? seen.get(rank - 1)
                        : columns.get(Column.SYMBOLS).getChar() << Symbols.BITS
                                | columns.get(Column.CROSSINGS).get();
                remember(seen, value);
                elements = Symbols.withGroup(elements, group, value >> Symbols.BITS);
                crossings = Spelling.withCrossings(crossings, group, value & Symbols.MASK);
            }
            spellings.add(new Spelling(new StrokeCode(statistics, form, elements), crossings));
        }
        return spellings;
    }

    private static void remember(List<Integer> seen, Integer value) {
        if (!seen.remove(value) && seen.size() == MAX_RANK) {
            seen.remove(MAX_RANK - 1);
        }
        seen.add(0, value);
    }

    private static final class Column {
        static final int FORM = 0;
        static final int COUNTS = 1;
        static final int RANK = 2;
        static final int SYMBOLS = 3;
        static final int CROSSINGS = 4;
        static final int COUNT = 5;

        private Column() {}
    }
}
