package org.bihua.projects.formats.labels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Limits;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Outline;
import org.bihua.projects.formats.truth.Truth;

/** Tesseract's {@code NAME.box}: a row for each glyph, or for each line, of the image called NAME. */
public final class TesseractBox implements LabelFormat {
    private static final String NUMBER = "\\h++(-?\\d{1,9})";

    /** The label, left, bottom, right, top, a page that old files lack, and the text of a whole line. */
    private static final Pattern ROW = Pattern.compile(
            "(\\h|\\h*+\\H++)" + NUMBER.repeat(4) + "(?:\\h++(\\d{1,4}))?\\h*+(?:#(.*))?", Pattern.DOTALL);

    private static final Pattern START = Pattern.compile("\\s*+(\\S{1,12}( -?\\d{1,5}){5}( #.*| *)(\\n+|\\z)){2}");
    private static final Frame FRAME = new Frame(0, 0, Frame.Units.PIXELS_UPWARDS);

    /** The label is a tab at the end of a line, and empty for a space. */
    private record Row(String label, List<Integer> edges, int page, boolean wholeLine) {
        boolean endsLine() {
            return label.equals("\t");
        }

        Outline outline() {
            int left = edges.get(0);
            int bottom = edges.get(1);
            return Outline.between(left, bottom, Math.max(left, edges.get(2) - 1), Math.max(bottom, edges.get(3) - 1));
        }
    }

    @Override
    public String name() {
        return "Tesseract .box";
    }

    @Override
    public boolean recognises(Head head) {
        return START.matcher(head.text()).lookingAt();
    }

    @Override
    public List<String> suffixes() {
        return List.of(".box");
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of(sample.stem() + ".box");
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        String text = TextFiles.read(file);
        // A line without one of its glyphs would be confirmed with a hole in it, so one bad row refuses the file.
        Map<Integer, StringBuilder> pages = new TreeMap<>();
        Map<Integer, Integer> counts = new HashMap<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            if (!line.isBlank()) {
                int page = rowOf(line, number).page();
                Limits.requireOutlines(counts.merge(page, 1, Integer::sum));
                pages.computeIfAbsent(page, key -> new StringBuilder())
                        .append(line)
                        .append('\n');
            }
        }
        InputFile image = ImageSearch.require(file, "", FRAME, problems);
        return pages.entrySet().stream()
                .map(page -> new Note(
                        file,
                        image,
                        page.getKey(),
                        "",
                        subject -> truthOf(page.getValue().toString(), subject)))
                .toList();
    }

    private static Row rowOf(String line, int number) throws Refusal {
        Matcher row = ROW.matcher(line);
        if (!row.matches()) {
            throw Refusal.atLine(
                    number, Numbers.quoted(line) + " is not a label with its left, bottom, right, top and page");
        }
        List<Integer> edges = IntStream.rangeClosed(2, 5)
                .mapToObj(group -> Integer.valueOf(row.group(group)))
                .toList();
        boolean wholeLine = row.group(1).equals("WordStr") && row.group(7) != null;
        String label = row.group(wholeLine ? 7 : 1);
        return new Row(
                label.equals("\t") ? label : TextFiles.strip(label),
                edges,
                row.group(6) == null ? 0 : Integer.parseInt(row.group(6)),
                wholeLine);
    }

    private static Truth truthOf(String page, Subject subject) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String line : (Iterable<String>) page.lines()::iterator) {
            rows.add(rowOf(line, 0));
        }
        Drawing drawing = new Drawing(subject, FRAME);
        List<Zone> lines = drawing.placed(linesOf(rows));
        boolean marked = rows.stream().anyMatch(Row::endsLine);
        return drawing.truthOf(lines.stream()
                .flatMap(line ->
                        marked || line.glyphs().isEmpty() ? Stream.of(line) : Rows.inOrder(line.glyphs()).stream())
                .toList());
    }

    /** The rows up to each tab. For LSTM training, every character of a line has the whole line's box. */
    private static List<Zone> linesOf(List<Row> rows) {
        List<Zone> lines = new ArrayList<>();
        List<Zone> glyphs = new ArrayList<>();
        List<Row> written = rows.stream().filter(row -> !row.label().isEmpty()).toList();
        int from = 0;
        while (from < written.size()) {
            Row row = written.get(from);
            List<Row> alike = written.subList(from, written.size()).stream()
                    .takeWhile(next -> !next.endsLine() && next.edges().equals(row.edges()))
                    .toList();
            from += Math.max(1, alike.size());
            if (alike.size() == 1 && !row.wholeLine()) {
                glyphs.add(new Zone(row.outline(), row.label()));
                continue;
            }
            endLine(glyphs, lines);
            if (!alike.isEmpty()) {
                lines.add(new Zone(row.outline(), alike.stream().map(Row::label).collect(Collectors.joining())));
            }
        }
        endLine(glyphs, lines);
        return lines;
    }

    private static void endLine(List<Zone> glyphs, List<Zone> lines) {
        if (!glyphs.isEmpty()) {
            lines.add(Zone.lineOf(List.copyOf(glyphs)));
            glyphs.clear();
        }
    }
}
