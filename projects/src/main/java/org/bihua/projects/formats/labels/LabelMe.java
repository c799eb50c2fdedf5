package org.bihua.projects.formats.labels;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.projects.formats.input.Embedded;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Json;
import org.bihua.projects.formats.input.Numbers;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.spi.LabelFormat;
import org.bihua.projects.formats.spi.Note;
import org.bihua.projects.formats.spi.Subject;
import org.bihua.projects.formats.truth.Outline;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** LabelMe's JSON: shapes on one image, which may be inside it. */
public final class LabelMe implements LabelFormat {
    private static final Pattern START = Pattern.compile("(?s)\\s*+\\{.*?\"(shapes|imagePath|imageData)\"\\s*+:");

    /** A label such as {@code char_0} or {@code text} names a box, and is not what the box says. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w .-]+");

    private static final Set<String> WITHOUT_AREA = Set.of("point", "points", "line", "linestrip");
    private static final int CORNERS_OF_A_CIRCLE = 32;

    /** A box without text holds a line if it is this many times as long as the usual box is broad. */
    private static final double LINE_ASPECT = 3;

    /** The share of a frame that the boxes in it fill, at least. */
    private static final double FILLED = 0.35;

    @Override
    public String name() {
        return "LabelMe";
    }

    @Override
    public boolean recognises(Head head) {
        return START.matcher(head.text()).lookingAt();
    }

    @Override
    public List<String> placesBeside(InputFile sample) {
        return List.of(sample.stem() + ".json");
    }

    @Override
    public List<Note> read(InputFile file, Consumer<Refusal> problems) throws IOException {
        JsonNode root = Json.read(file);
        if (!root.path("shapes").isArray()) {
            throw new IOException("it has no list of \"shapes\"");
        }
        String name = Json.text(root, "imagePath");
        InputFile image = Json.text(root, "imageData").isEmpty()
                ? ImageSearch.require(file, name, frameOf(root), problems)
                : ImageSearch.find(file, name, frameOf(root), problems)
                        .orElseGet(() -> new Embedded(file, () -> imageIn(file)));
        return List.of(new Note(file, image, "", subject -> truthOf(Json.read(file), subject)));
    }

    private static byte[] imageIn(InputFile file) throws IOException {
        try {
            return Base64.getMimeDecoder()
                    .decode(Json.text(Json.read(file), "imageData").replaceFirst("^data:[^,]*,", ""));
        } catch (IllegalArgumentException e) {
            throw new Refusal(Reason.BAD_IMAGE, "the image in it is not valid Base64");
        }
    }

    private static Frame frameOf(JsonNode root) {
        return new Frame(
                root.path("imageWidth").asDouble(), root.path("imageHeight").asDouble(), Frame.Units.PIXELS);
    }

    private static Truth truthOf(JsonNode root, Subject subject) throws IOException {
        List<Zone> zones = new ArrayList<>();
        List<String> names = new ArrayList<>();
        int number = 0;
        for (JsonNode shape : root.path("shapes")) {
            number++;
            String type = Json.text(shape, "shape_type");
            if (WITHOUT_AREA.contains(type)) {
                continue;
            }
            double[] xy = JsonPoints.of(shape, number);
            String label = Json.text(shape, "label");
            String text = NAME.matcher(label).matches() ? Json.text(shape, "description") : label;
            if (text.isEmpty() && !label.isEmpty()) {
                names.add(label);
            }
            zones.add(new Zone(type.equals("circle") ? circle(xy) : JsonPoints.outlineOf(xy), text));
        }
        Drawing drawing = new Drawing(subject, frameOf(root));
        List<Zone> placed = withoutFrames(drawing.placed(zones));
        Truth truth = drawing.truthOf(Rows.inAnyOrder(placed, glyphsAmong(placed)));
        if (!names.isEmpty()) {
            subject.problems()
                    .accept(new Refusal(
                            Reason.NAMES_NOT_TEXT,
                            "labels such as " + Numbers.quoted(names.get(0))
                                    + " are names, not text; the model reads those boxes",
                            names.get(0)));
        }
        return truth;
    }

    /** A box without text around smaller ones frames a word or a line, or is a detector's second guess. */
    private static List<Zone> withoutFrames(List<Zone> zones) {
        List<Box> boxes = zones.stream().map(Zone::box).toList();
        return IntStream.range(0, zones.size())
                .filter(i -> !zones.get(i).text().isEmpty() || !isFrame(boxes.get(i), boxes))
                .mapToObj(zones::get)
                .toList();
    }

    private static boolean isFrame(Box box, List<Box> all) {
        double filled = all.stream()
                .filter(other -> box.contains(other.centreX(), other.centreY()) && areaOf(other) < areaOf(box))
                .mapToDouble(LabelMe::areaOf)
                .sum();
        return filled >= FILLED * areaOf(box);
    }

    private static double areaOf(Box box) {
        return box.width() * box.height();
    }

    /** A flat box, as of 一, is judged by the breadth of the usual one. */
    private static Predicate<Zone> glyphsAmong(List<Zone> zones) {
        double[] breadths =
                zones.stream().mapToDouble(LabelMe::breadthOf).sorted().toArray();
        return zone -> zone.text().isEmpty()
                ? zone.box().longerSide() < LINE_ASPECT * Math.max(breadthOf(zone), breadths[breadths.length / 2])
                : Truths.isOneCharacter(zone.text());
    }

    private static double breadthOf(Zone zone) {
        return Math.min(zone.box().width(), zone.box().height());
    }

    /** From its centre and a point on it. */
    private static Outline circle(double[] xy) {
        double radius = Math.hypot(xy[2] - xy[0], xy[3] - xy[1]);
        return Outline.through(IntStream.range(0, CORNERS_OF_A_CIRCLE)
                .mapToDouble(corner -> 2 * Math.PI * corner / CORNERS_OF_A_CIRCLE)
                .flatMap(angle -> DoubleStream.of(xy[0] + radius * Math.cos(angle), xy[1] + radius * Math.sin(angle)))
                .toArray());
    }
}
