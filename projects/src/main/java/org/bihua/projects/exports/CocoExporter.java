package org.bihua.projects.exports;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;

/** COCO's object detection: each glyph with its box and its own pixels, and a category for each label. */
final class CocoExporter implements Exporter {
    private static final String FILE = "annotations.json";

    /** The images and the annotations are two lists in one file, so the second waits here. */
    private static final String SECOND_LIST = "annotations.tmp";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, Integer> categories;
    private long images;
    private long annotations;

    /** Exporters that share their categories give a label the same number in every split. */
    CocoExporter(Map<String, Integer> categories) {
        this.categories = categories;
    }

    @Override
    public Exporter forAnotherFolder() {
        return new CocoExporter(categories);
    }

    @Override
    public Grain grain() {
        return Grain.PLACED_GLYPH;
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countStrokes(losses);
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Picture picture = Picture.of(excerpt);
        String file = excerpt.name() + ".png";
        folder.write("images/" + file, picture.image());
        ObjectNode image = JSON.createObjectNode()
                .put("id", excerpt.member().id())
                .put("file_name", file)
                .put("width", picture.image().width())
                .put("height", picture.image().height())
                .put("writer", excerpt.writer());
        folder.append(FILE, (images++ == 0 ? opening(folder) : ",\n") + ascii(image));
        for (int line = 0; line < picture.lines().size(); line++) {
            for (AnnotatedGlyph glyph : picture.lines().get(line).glyphs()) {
                ObjectNode annotation = annotationOf(glyph, picture)
                        .put("id", ++annotations)
                        .put("image_id", excerpt.member().id())
                        .put("line", line);
                folder.append(SECOND_LIST, (annotations == 1 ? "" : ",\n") + ascii(annotation));
            }
        }
    }

    @Override
    public void finish(Folder folder) throws IOException {
        folder.append(FILE, "\n],\"annotations\":[\n");
        folder.pour(SECOND_LIST, FILE);
        ArrayNode all = JSON.createArrayNode();
        categories.forEach(
                (label, id) -> all.addObject().put("id", id).put("name", label).put("supercategory", "glyph"));
        folder.append(FILE, "\n],\"categories\":" + ascii(all) + "}\n");
    }

    private static String opening(Folder folder) throws IOException {
        ObjectNode info = JSON.createObjectNode()
                .put("description", "Handwriting exported by Bihua Studio")
                .put("date_created", folder.time().toString());
        return "{\"info\":" + ascii(info) + ",\"licenses\":[],\"images\":[\n";
    }

    private ObjectNode annotationOf(AnnotatedGlyph glyph, Picture picture) {
        Rectangle box = picture.boxOf(glyph);
        ObjectNode annotation = JSON.createObjectNode()
                .put("category_id", categories.computeIfAbsent(glyph.label(), absent -> categories.size() + 1))
                .put("area", glyph.region().size())
                .put("iscrowd", 0);
        annotation.putArray("bbox").add(box.x).add(box.y).add(box.width).add(box.height);
        ObjectNode mask = annotation.putObject("segmentation");
        mask.putArray("size").add(picture.image().height()).add(picture.image().width());
        addRuns(glyph.region(), picture.image(), mask.putArray("counts"));
        return annotation;
    }

    /** COCO counts pixels column by column, in turn outside and inside the mask. */
    private static void addRuns(Region pixels, GreyImage image, ArrayNode counts) {
        IntStream.Builder byColumn = IntStream.builder();
        pixels.forEach(pixel -> byColumn.add(pixel % image.width() * image.height() + pixel / image.width()));
        Region.Builder builder = new Region.Builder();
        byColumn.build().sorted().forEachOrdered(pixel -> builder.add(pixel, pixel + 1));
        Region runs = builder.build();
        int end = 0;
        for (int run = 0; run < runs.runCount(); run++) {
            counts.add(runs.runStart(run) - end).add(runs.runEnd(run) - runs.runStart(run));
            end = runs.runEnd(run);
        }
        counts.add(image.width() * image.height() - end);
    }

    /** COCO's own loader opens the file in the system's encoding, which on Windows is seldom UTF-8. */
    private static String ascii(JsonNode json) throws IOException {
        return JSON.writer().with(JsonWriteFeature.ESCAPE_NON_ASCII).writeValueAsString(json);
    }
}
