package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.References;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.Table;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Labeller;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.truth.Truths;

/** {@code labels.tsv}, {@code rec_gt.txt} and the like: a row for each image, with its file name and its text. */
public final class LabelTable implements LabelFormat {
    private static final List<String> NAMES = List.of("labels.tsv", "labels.csv", "labels.txt", "rec_gt.txt");
    private static final String DELIMITERS = "\t,;|， ";
    /** A row that shows a file of any name to be a table. A number after the image may be a class's, not text. */
    private static final Pattern ROW =
            Pattern.compile("(?imd)^[^<{\\n]{1,260}?\\.(png|jpe?g|bmp|tiff?|inkml)\"?[\\t,;| ]++\"?+[^\\d\\s]");

    @Override
    public String name() {
        return "labels.tsv";
    }

    @Override
    public boolean recognises(Head head) {
        return NAMES.contains(head.name())
                || (head.name().endsWith(".txt") && ROW.matcher(head.text()).find());
    }

    @Override
    public List<String> suffixes() {
        return List.of(".tsv", ".csv");
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return Stream.concat(NAMES.stream(), Stream.of("../rec_gt.txt")).toList();
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        String text = TextFiles.read(file);
        char delimiter = delimiterOf(text);
        List<Table.Row> above = Table.rows(text, delimiter)
                .takeWhile(row -> !Columns.namesAFile(row))
                .toList();
        Table.Row first =
                Table.rows(text, delimiter).skip(above.size()).findFirst().orElseThrow(LabelTable::noRow);
        Columns columns = Columns.of(above, first, delimiter);
        Map<String, Note> notes = new LinkedHashMap<>();
        Map<String, String> labels = new HashMap<>();
        for (Table.Row row : (Iterable<Table.Row>) Table.rows(text, delimiter).skip(above.size())::iterator) {
            String name = row.cell(columns.file());
            String label = row.cell(columns.label());

            InputFile image = References.resolve(file, name).orElse(null);
            if (image == null) {
                if (!name.startsWith("#")
                        && above.stream().map(Table.Row::cells).noneMatch(row.cells()::equals)) {
                    problems.accept(Refusal.imageMissing(name, row.line()));
                }
            } else if (row.cells().size() <= columns.label()
                    || row.cells().stream().skip(columns.count()).anyMatch(cell -> !cell.isEmpty())) {
                problems.accept(
                        Refusal.atLine(
                                row.line(),
                                "the row has " + row.cells().size()
                                        + " cells; separate them as in the other rows, and quote a label that holds the separator"));
            } else if (!labels.computeIfAbsent(image.id(), id -> label).equals(label)) {
                problems.accept(Refusal.atLine(row.line(), name + " has another label above; neither is used"));
                notes.put(image.id(), new Note(file, image, "", Labeller.NONE));
            } else {
                notes.putIfAbsent(
                        image.id(), new Note(file, image, row.cell(columns.writer()), scan -> Truths.ofText(label)));
            }
        }
        return List.copyOf(notes.values());
    }

    /** The first of those that set a file name apart in the most rows. */
    private static char delimiterOf(String text) throws IOException {
        String start = text.lines().filter(line -> !line.isBlank()).limit(100).collect(Collectors.joining("\n"));
        char best = 0;
        long most = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            long count = Table.rows(start, DELIMITERS.charAt(i))
                    .filter(row -> row.cells().size() > 1 && Columns.namesAFile(row))
                    .count();
            if (count > most) {
                most = count;
                best = DELIMITERS.charAt(i);
            }
        }
        if (most == 0) {
            throw noRow();
        }
        return best;
    }

    private static IOException noRow() {
        return new IOException("no row has a file name, such as 001.png, and a label");
    }
}
