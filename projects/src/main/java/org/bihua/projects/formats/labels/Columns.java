package org.bihua.projects.formats.labels;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.Table;

/**
 * Which column of a table of labels holds what.
 *
 * @param writer -1 if there is none
 * @param count a cell beyond this many may be the rest of a label that was split by mistake
 */
record Columns(int file, int label, int writer, int count) {
    private static final Pattern FILE_NAME = Pattern.compile("(?i)[^\\t]+\\.(png|jpe?g|bmp|tiff?|inkml)");
    private static final Pattern LABEL_HEADING =
            Pattern.compile("(?i)labels?|text|truth|gt|char(acter)?|transcript(ion)?"
                    + "|content|caption|标签|標籤|标注|標註|文本|文字|内容|內容|字符|字元|汉字|漢字|字");
    private static final Pattern WRITER_HEADING = Pattern.compile("(?i)writer([ _]?id)?|author|书写者|书写人|作者");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?");
    private static final Table.Row NO_HEADER = new Table.Row(0, List.of());

    static boolean namesAFile(Table.Row row) {
        return matching(row, FILE_NAME).findAny().isPresent();
    }

    /** From the first row that names a file, and the rows above it. */
    static Columns of(List<Table.Row> above, Table.Row first, char delimiter) throws Refusal {
        int file = matching(first, FILE_NAME).findFirst().orElseThrow();
        Table.Row header = above.stream()
                .filter(row -> row.cells().size() > 1)
                .reduce((earlier, later) -> headsLabels(earlier) && !headsLabels(later) ? earlier : later)
                .orElse(NO_HEADER);
        int writer = matching(header, WRITER_HEADING).findFirst().orElse(-1);
        List<Integer> headed = matching(header, LABEL_HEADING)
                .filter(column -> column != file)
                .boxed()
                .toList();
        // Beside a column "char", one called "label" is often the number of a class.
        int label = headed.isEmpty()
                ? besideFile(header, first, file, writer)
                : headed.stream()
                        .filter(column -> !isNumber(first, column))
                        .findFirst()
                        .orElse(headed.get(0));
        int count = Math.max(header.cells().size(), Math.max(file, label) + 1);
        return new Columns(file, label, writer, delimiter == '\t' ? Integer.MAX_VALUE : count);
    }

    /** Where no heading says, the label is next to the file's name, unless another column is as likely. */
    private static int besideFile(Table.Row header, Table.Row first, int file, int writer) throws Refusal {
        int last = first.cells().size() - 1;
        int label = file > 0 && file == last ? file - 1 : file + 1;
        if (label == writer) {
            throw Refusal.atLine(header.line(), "there is a column of writers, but none headed \"label\"");
        }
        boolean doubtful = IntStream.rangeClosed(label + 1, last)
                .filter(other ->
                        other != file && other != writer && !first.cell(other).isEmpty())
                .anyMatch(
                        other -> !header.cell(other).isEmpty() || (isNumber(first, label) && !isNumber(first, other)));
        if (doubtful) {
            throw Refusal.atLine(first.line(), "several columns could hold the text; head the right one \"label\"");
        }
        return label;
    }

    private static boolean headsLabels(Table.Row row) {
        return matching(row, LABEL_HEADING).findAny().isPresent();
    }

    private static boolean isNumber(Table.Row row, int column) {
        return NUMBER.matcher(row.cell(column)).matches();
    }

    private static IntStream matching(Table.Row row, Pattern content) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> content.matcher(row.cell(column)).matches());
    }
}
