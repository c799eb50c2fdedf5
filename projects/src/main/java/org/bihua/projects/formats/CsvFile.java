package org.bihua.projects.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bihua.projects.formats.input.TextFiles;

/** A table with a row of headings, as spreadsheets open and save it. An exception names the file and the cause. */
public final class CsvFile {
    private static final CsvMapper CSV = new CsvMapper();
    private static final String DELIMITERS = ",;\t|";
    private static final int MOST_TITLE_LINES = 50;

    /** Without it, Excel reads the file in the system's code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private CsvFile() {}

    /**
     * One row that is not blank.
     *
     * @param number from 1, as a spreadsheet shows it
     * @param cells stripped, in the order of the columns that were asked for
     */
    public record Row(int number, List<String> cells) {}

    /** The rows below the headings, which may come in any order, among others, and below a title. */
    public static List<Row> read(Path file, List<String> columns) throws IOException {
        try {
            return rowsIn(TextFiles.read(file), columns);
        } catch (IOException e) {
            throw new IOException(file + ": " + causeOf(e), e);
        }
    }

    /** Writes the file whole or not at all. No cell of it runs as a formula. */
    public static void write(Path file, List<String> columns, List<List<String>> rows) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try {
            try (Writer text = Files.newBufferedWriter(draft, UTF_8);
                    SequenceWriter out = CSV.writer(CsvSchema.emptySchema().withLineSeparator("\r\n"))
                            .writeValues(text.append(BYTE_ORDER_MARK))) {
                out.write(columns);
                for (List<String> row : rows) {
                    out.write(row.stream().map(Formulas::disarmed).toList());
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw new IOException(file + ": " + causeOf(e), e);
        }
    }

    private static List<Row> rowsIn(String text, List<String> columns) throws IOException {
        List<String> lines = text.lines().limit(MOST_TITLE_LINES).toList();
        int start = 0;
        for (int line = 0; line < lines.size(); line++) {
            for (int i = 0; i < DELIMITERS.length(); i++) {
                char delimiter = DELIMITERS.charAt(i);
                List<String> headings = Pattern.compile(Pattern.quote(String.valueOf(delimiter)))
                        .splitAsStream(lines.get(line))
                        .map(CsvFile::folded)
                        .toList();
                if (columns.stream().map(CsvFile::folded).allMatch(headings::contains)) {
                    return below(split(text.substring(start), delimiter, line + 1), columns);
                }
            }
            start += lines.get(line).length() + 1;
        }
        throw new IOException("no row at the top has the headings " + String.join(", ", columns));
    }

    private static List<Row> split(String text, char delimiter, int firstNumber) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (MappingIterator<List<String>> cells = CSV.readerForListOf(String.class)
                .withFeatures(CsvParser.Feature.WRAP_AS_ARRAY, CsvParser.Feature.TRIM_SPACES)
                .with(CsvSchema.emptySchema().withColumnSeparator(delimiter))
                .readValues(text)) {
            while (cells.hasNextValue()) {
                rows.add(new Row(
                        firstNumber + rows.size(),
                        cells.nextValue().stream()
                                .map(cell -> TextFiles.strip(Formulas.restored(TextFiles.strip(cell))))
                                .toList()));
            }
        } catch (JsonProcessingException e) {
            throw new IOException(
                    "row " + (firstNumber + rows.size()) + ": a quotation mark is not closed, or text follows it", e);
        }
        return rows;
    }

    private static List<Row> below(List<Row> all, List<String> columns) throws IOException {
        List<String> headings = foldedCells(all.get(0));
        List<Integer> places = new ArrayList<>();
        for (String column : columns) {
            int place = headings.indexOf(folded(column));
            if (place < 0 || place != headings.lastIndexOf(folded(column))) {
                throw new IOException("row " + all.get(0).number() + ": one column must be headed \"" + column + "\"");
            }
            places.add(place);
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : all) {
            List<String> cells = row.cells();
            if (cells.stream().allMatch(String::isEmpty) || foldedCells(row).equals(headings)) {
                continue;
            }
            if (IntStream.range(0, cells.size())
                    .anyMatch(
                            i -> !cells.get(i).isEmpty() && cellOf(headings, i).isEmpty())) {
                throw new IOException("row " + row.number() + ": a cell is under no heading; put quotation marks"
                        + " around text that holds the separator");
            }
            rows.add(new Row(
                    row.number(),
                    places.stream().map(place -> cellOf(cells, place)).toList()));
        }
        return rows;
    }

    /** Spreadsheets may leave out the empty cells at the end of a row. */
    private static String cellOf(List<String> cells, int place) {
        return place < cells.size() ? cells.get(place) : "";
    }

    private static List<String> foldedCells(Row row) {
        return row.cells().stream().map(CsvFile::folded).toList();
    }

    private static String folded(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\"_\\u200B-]", "");
    }

    private static String causeOf(IOException problem) {
        if (problem instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        return problem instanceof AccessDeniedException
                ? "permission was denied, or another program has the file open"
                : String.valueOf(problem.getMessage());
    }
}
