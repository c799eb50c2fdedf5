package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.engine.ink.Stroke;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.References;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.SampleFormat;

/** Reads the statements of a UNIPEN file, and of those that it includes. */
final class UnipenReader {
    private static final Pattern STATEMENT = Pattern.compile("\\.([A-Z][A-Z_]*+)\\s*+(.*)", Pattern.DOTALL);
    private static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*+\\.INCLUDE\\h++(\\S++)");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Consumer<SampleFormat.Content> samples;
    private UnipenSet set = new UnipenSet();
    private List<String> channels = List.of("X", "Y");
    private final Map<Character, Double> resolutions = new HashMap<>();
    private String writer = "";

    UnipenReader(Consumer<SampleFormat.Content> samples) {
        this.samples = samples;
    }

    /** Those that can be found. One that is missing mostly holds no more than a description of the tablet. */
    static List<InputFile> includedBy(InputFile file) throws IOException {
        return INCLUDE.matcher(TextFiles.read(file))
                .results()
                .flatMap(include -> included(file, include.group(1)).stream())
                .toList();
    }

    private static Optional<InputFile> included(InputFile file, String name) {
        return References.resolve(file, name).filter(found -> !found.id().equals(file.id()));
    }

    void readAll(InputFile file) throws IOException {
        read(file, true);
        set.handOver(samples);
    }

    /** A statement runs from its keyword to the next, over any number of lines. */
    private void read(InputFile file, boolean outermost) throws IOException {
        String keyword = "";
        StringBuilder arguments = new StringBuilder();
        int start = 0;
        int number = 0;
        for (String line : (Iterable<String>) TextFiles.read(file).lines().map(TextFiles::strip)::iterator) {
            number++;
            Matcher statement = STATEMENT.matcher(line);
            if (statement.matches()) {
                apply(keyword, arguments.toString(), start);
                keyword = statement.group(1);
                arguments = new StringBuilder(statement.group(2));
                start = number;
                if (keyword.equals("INCLUDE") && outermost) {
                    include(file, statement.group(2), number);
                }
            } else {
                arguments.append('\n').append(line);
            }
        }
        apply(keyword, arguments.toString(), start);
    }

    private void include(InputFile file, String name, int line) throws IOException {
        InputFile included = included(file, name).orElse(null);
        if (included == null) {
            set.lacks(name);
            return;
        }
        try {
            read(included, false);
        } catch (IOException e) {
            throw Refusal.atLine(line, "in " + name + ": " + e.getMessage());
        }
    }

    private void apply(String keyword, String arguments, int line) throws IOException {
        switch (keyword) {
            case "COORD" -> {
                channels = List.of(SPACES.split(arguments.strip(), -1));
                if (!channels.contains("X") || !channels.contains("Y")) {
                    throw Refusal.atLine(line, ".COORD does not name both X and Y");
                }
            }
            case "X_POINTS_PER_INCH", "Y_POINTS_PER_INCH", "X_POINTS_PER_MM", "Y_POINTS_PER_MM" ->
                resolutions.put(keyword.charAt(0), Numbers.parse(arguments.strip(), line));
            case "WRITER_ID" -> writer = arguments.strip().replace("\"", "");
            case "PEN_DOWN", "PEN_UP" -> {
                if (!arguments.isBlank()) {
                    set.add(strokeOf(arguments, line), keyword.equals("PEN_DOWN"), writer);
                }
            }
            case "SEGMENT" -> set.segment(arguments.strip(), line);
            case "START_SET" -> {
                set.handOver(samples);
                set = new UnipenSet();
            }
            default -> {}
        }
    }

    /** With y as the file has it, pointing up. */
    private Stroke strokeOf(String points, int firstLine) throws IOException {
        int x = channels.indexOf("X");
        int y = channels.indexOf("Y");
        double stretch = Strokes.stretchOfY(resolutions.getOrDefault('X', 0.0), resolutions.getOrDefault('Y', 0.0));
        Strokes stroke = new Strokes();
        int line = firstLine;
        for (String row : (Iterable<String>) points.lines()::iterator) {
            double[] values = row.isEmpty() ? new double[0] : Numbers.parseAll(row, line);
            if (values.length % channels.size() != 0) {
                throw Refusal.atLine(
                        line, "a point has " + values.length + " numbers, but .COORD is " + String.join(" ", channels));
            }
            for (int at = 0; at < values.length; at += channels.size()) {
                stroke.add(values[at + x], stretch * values[at + y]);
            }
            line++;
        }
        stroke.end();
        return stroke.ink().strokes().get(0);
    }
}
