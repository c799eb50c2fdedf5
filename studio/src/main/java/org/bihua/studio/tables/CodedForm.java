package org.bihua.studio.tables;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import org.bihua.engine.strokecode.CodedSubStructure;
import org.bihua.engine.strokecode.Position;
import org.bihua.studio.ui.Words;

/** The form for a coded sub-structure. */
final class CodedForm {
    private static final int MOST_CROSSINGS = 9;
    private static final int IDS = 1000;
    private static final Pattern CODE = Pattern.compile("(?=.{4}$)[1-9]+0*");

    private CodedForm() {}

    static Form changing(Desk desk, CodedSubStructure part) {
        return withFields(
                Form.changing(desk), part.id(), part.name(), part.positions(), part.crossings(), part.codes());
    }

    /** A new row takes the first id that is free. */
    static Form adding(Desk desk, List<String> taken) {
        String id = IntStream.range(0, IDS)
                .mapToObj(number -> String.format(Locale.ROOT, "a%03d", number))
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElse("");
        Form form = Form.adding(desk, "tables.preview");
        form.wide(Detail.note(Words.bind("tables.written", id)));
        return withFields(form, id, "", Set.of(), 0, List.of(""));
    }

    private static Form withFields(
            Form form,
            String id,
            String storedName,
            Set<Position> storedPositions,
            int storedCrossings,
            List<String> codes) {
        Property<String> name = form.text("tables.column.name", storedName);
        Property<Set<Position>> positions = form.draft().field(storedPositions);
        form.add(
                "tables.column.positions",
                form.switches(
                        List.of(Position.values()),
                        positions,
                        position -> Words.bind(Words.key("tables.value", position))));
        IntSupplier crossings = form.number("tables.column.crossings", storedCrossings, 0, MOST_CROSSINGS);
        Property<String> code = form.text("tables.column.code", codes.get(0), "short");
        Property<String> tolerant =
                form.lines("tables.column.tolerant-codes", String.join(" ", codes.subList(1, codes.size())));
        form.wide(Codes.legend());
        return form.proposing(() -> {
            String word = Typed.word("tables.column.name", name.getValue());
            if (positions.getValue().isEmpty()) {
                throw Refusal.of("no-position");
            }
            String main = Typed.folded(code.getValue());
            List<String> others = Typed.words(tolerant.getValue());
            check(Stream.concat(Stream.of(main), others.stream()).toList());
            CodedSubStructure part =
                    new CodedSubStructure(id, word, positions.getValue(), crossings.getAsInt(), main, others);
            return tables -> tables.with(tables.codes()
                    .withSubStructures(tables.codes().subStructures().with(part)));
        });
    }

    private static void check(List<String> codes) {
        for (String code : codes) {
            if (!CODE.matcher(code).matches()) {
                throw Refusal.of("part-code", code);
            }
            if (Collections.frequency(codes, code) > 1) {
                throw Refusal.of("twice", code);
            }
        }
    }
}
