package org.bihua.projects.formats.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
    private static final Pattern START =
            Pattern.compile("(?m)^[^\\[\\n]++\\[\\s*+(\\{\\s*+\"+(transcription|points|difficult)\"|]\\s*+$)");
    private static final Pattern ROW = Pattern.compile("(.+?)[\\h,;]+(\\[\\s*+[{\\]].*)", Pattern.DOTALL);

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
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            Matcher row = ROW.matcher(lines.get(i));
            if (row.matches()) {
                String name = row.group(1);
                String boxes = row.group(2);
                References.resolve(file, name)
                        .ifPresentOrElse(
                                image -> notes.add(new Note(file, image, "", subject -> truthOf(boxes, line, subject))),
                                () -> problems.accept(Refusal.imageMissing(name, line)));
            } else if (!lines.get(i).isEmpty()) {
                problems.accept(Refusal.atLine(line, "the row is not an image's path, a tab and a list of boxes"));
            }
        }
        return notes;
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
