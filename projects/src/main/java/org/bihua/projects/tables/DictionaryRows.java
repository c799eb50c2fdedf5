package org.bihua.projects.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bihua.engine.strokecode.CodeDictionary;
import org.bihua.engine.strokecode.InvalidCodeException;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.strokecode.SubStructureCodes;

/** Each character's codes. They are written in groups, so that no spreadsheet takes one for a number. */
final class DictionaryRows implements RowForm<List<StrokeCode>> {
    private static final Pattern BETWEEN_CODES = Pattern.compile("[|\\n]");
    private static final Pattern SCIENTIFIC = Pattern.compile("[0-9]+([.,][0-9]+)?e\\+?[0-9]+");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** A spreadsheet keeps 15 digits of a number, and makes zeros of the rest. */
    private static final Pattern MAYBE_ROUNDED = Pattern.compile("0*+[0-9]{15}0+");

    private static final String REMEDY = "; type it again with spaces between its groups";

    @Override
    public List<String> columns() {
        return List.of("character", "code", "other codes");
    }

    @Override
    public Map<String, List<StrokeCode>> rowsOf(Tables tables) {
        Map<String, List<StrokeCode>> rows = new LinkedHashMap<>();
        tables.codes()
                .dictionary()
                .characters()
                .forEach(label -> rows.put(label, tables.codes().codesOf(label)));
        return rows;
    }

    @Override
    public List<String> cellsOf(String label, List<StrokeCode> codes) {
        return codes.isEmpty()
                ? List.of()
                : List.of(
                        label,
                        grouped(codes.get(0)),
                        codes.stream().skip(1).map(DictionaryRows::grouped).collect(Collectors.joining(" | ")));
    }

    @Override
    public Map.Entry<String, List<StrokeCode>> parse(List<String> cells, Tables tables) {
        String label = cells.get(0);
        if (cells.get(1).isEmpty()) {
            throw new IllegalArgumentException(label + " has no code");
        }
        // The dictionary checks a label as it takes it.
        CodeDictionary.of(Map.of(label, List.of()));
        List<StrokeCode> known = tables.codes().codesOf(label);
        List<StrokeCode> codes = BETWEEN_CODES
                .splitAsStream(Cells.plain(cells.get(1) + "|" + cells.get(2)))
                .filter(text -> !text.isBlank())
                .map(text -> codeOf(text.strip(), known, tables.codes().subStructures()))
                .distinct()
                .toList();
        return Map.entry(label, codes);
    }

    @Override
    public Tables with(Map<String, List<StrokeCode>> rows, Tables tables) {
        Map<String, List<StrokeCode>> all = new LinkedHashMap<>(rows);
        tables.codes().dictionary().characters().forEach(label -> all.putIfAbsent(label, List.of()));
        return tables.with(tables.codes().withCodes(all));
    }

    private static StrokeCode codeOf(String text, List<StrokeCode> known, SubStructureCodes subStructures) {
        String subject = "the code \"" + text + "\"";
        if (SCIENTIFIC.matcher(text).matches()) {
            throw new IllegalArgumentException(subject + " has been rounded to a number by a spreadsheet" + REMEDY);
        }
        if (text.length() < StrokeCode.LENGTH && DIGITS.matcher(text).matches()) {
            throw new IllegalArgumentException(subject + " has " + text.length() + " of its " + StrokeCode.LENGTH
                    + " symbols, as if a spreadsheet had dropped its leading zeros" + REMEDY);
        }
        try {
            StrokeCode code = StrokeCode.parse(text);
            if (known.contains(code)) {
                return code;
            }
            if (MAYBE_ROUNDED.matcher(text).matches()) {
                throw new IllegalArgumentException(
                        subject + " may have lost its last digits to a spreadsheet, which keeps 15" + REMEDY);
            }
            return subStructures.parse(text);
        } catch (InvalidCodeException e) {
            throw new IllegalArgumentException(subject + ", " + e.getMessage(), e);
        }
    }

    private static String grouped(StrokeCode code) {
        return String.join(" ", code.groups());
    }
}
