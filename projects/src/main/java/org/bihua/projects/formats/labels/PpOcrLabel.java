package org.bihua.projects.formats.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Json;
import org.bihua.projects.formats.input.References;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Outline;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** PPOCRLabel's {@code Label.txt}: a row for each image, with its path and its boxes as JSON. */
public final class PpOcrLabel implements LabelFormat {
    private static final Pattern START = Pattern.compile(
            "\\[\\s*+\\{\\s*+\"++(transcription|points|difficult)\"|(?im)\\.(png|jpe?g|bmp|tiff?)\\t\\[]\\h*+$");

    private static final Pattern BOXES = Pattern.compile("\\[\\s*+[{\\]]");
    private static final Pattern AROUND_NAME = Pattern.compile("^[\\h,;\"]+|[\\h,;\"]+$");
    private static final Pattern CROP = Pattern.compile("(.+)_crop_\\d+");

    /** What stands for text that cannot be read, or has not been typed yet. */
    private static final Set<String> NO_TEXT = Set.of("###", "TEMPORARY", "待识别");

    @Override
    public String name() {
        return "PPOCRLabel";
    }

    @Override
    public boolean recognises(Head head) {
        return !head.text().stripLeading().startsWith("{")
                && !head.text().stripLeading().startsWith("<")
                && START.matcher(head.text()).find();
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of("Label.txt", "../Label.txt");
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        List<Note> notes = new ArrayList<>();
        List<String> lines = TextFiles.read(file).lines().map(TextFiles::strip).toList();
        boolean inTitle = true;
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            Matcher start = BOXES.matcher(lines.get(i));
            if (start.find()) {
                inTitle = false;
                Row row = Row.of(lines.get(i), start.start());
                References.resolve(file, row.name)
                        .ifPresentOrElse(
                                image -> notes.add(
                                        new Note(file, image, "", subject -> truthOf(row.boxes, line, subject))),
                                () -> problems.accept(Refusal.imageMissing(row.name, line)));
            } else if (!inTitle && lines.get(i).codePoints().anyMatch(Character::isLetterOrDigit)) {
                problems.accept(Refusal.atLine(line, "the row is not an image's path, a tab and a list of boxes"));
            }
        }
        return notes;
    }

    /** If PPOCRLabel cut this image from a page, that page's name without its suffix. */
    public static Optional<String> pageOfCrop(InputFile image) {
        Matcher crop = CROP.matcher(image.stem());
        return image.folderName().equals("crop_img") && crop.matches() ? Optional.of(crop.group(1)) : Optional.empty();
    }

    private record Row(String name, String boxes) {
        /** A spreadsheet puts the boxes in quotes, and doubles those within. */
        static Row of(String line, int start) {
            int end = Math.max(start, line.lastIndexOf(']') + 1);
            boolean nameLast = line.substring(0, start).replace("\"", "").isBlank();
            String name = nameLast ? line.substring(end) : line.substring(0, start);
            String boxes = end > start ? line.substring(start, end) : line.substring(start);
            return new Row(
                    AROUND_NAME.matcher(name).replaceAll(""),
                    line.startsWith("\"", start - 1) ? boxes.replace("\"\"", "\"") : boxes);
        }
    }

    private static Truth truthOf(String boxes, int line, Subject subject) throws IOException {
        List<Zone> zones = new ArrayList<>();
        for (JsonNode box : Json.parse(boxes, line)) {
            String text = Json.text(box, "transcription");
            try {
                Outline outline = JsonPoints.outlineOf(JsonPoints.of(box, zones.size() + 1));
                zones.add(new Zone(outline, NO_TEXT.contains(text) ? "" : text));
            } catch (IOException e) {
                throw Refusal.atLine(line, String.valueOf(e.getMessage()));
            }
        }
        Drawing drawing = new Drawing(subject, Frame.UNSTATED);
        return drawing.truthOf(Rows.inAnyOrder(drawing.placed(zones), zone -> Truths.isOneCharacter(zone.text())));
    }
}
