package org.bihua.projects.pretrained;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.reference.Labels;

/** The loaded recognizer of text lines. */
final class OnnxRecognizer {
    private static final String WEIGHTS = "/models/ch_PP-OCRv4_rec_infer.onnx";
    private static final String CHARACTERS = "/models/ppocr_keys_v1.txt";
    private static final float MIDDLE_GREY = 127.5f;
    private static final float LEAST_PROBABILITY = 1e-5f;

    /** Where the network is at a loss, thousands of labels have some probability, and none that helps. */
    private static final int MOST_LABELS = 128;

    private final OnnxModel model;

    /** The outputs are "no character", then these, and last a space. */
    private final List<String> characters;

    private final Set<String> folded;

    OnnxRecognizer() throws IOException {
        characters = new String(OnnxModel.resource(CHARACTERS), StandardCharsets.UTF_8)
                .lines()
                .toList();
        folded = characters.stream().map(Labels::folded).collect(Collectors.toUnmodifiableSet());
        model = new OnnxModel(WEIGHTS);
    }

    boolean knows(String label) {
        return folded.contains(Labels.folded(label));
    }

    List<Map<String, Double>> read(GreyImage row) {
        return framesOf(model.run(planesOf(row), row.width(), row.height()));
    }

    private static float[] planesOf(GreyImage row) {
        int pixels = row.width() * row.height();
        float[] planes = new float[OnnxModel.COLOURS * pixels];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = row.grey(i % pixels) / MIDDLE_GREY - 1;
        }
        return planes;
    }

    private List<Map<String, Double>> framesOf(FloatBuffer output) {
        List<Map<String, Double>> frames = new ArrayList<>();
        float[] probabilities = new float[characters.size() + 2];
        while (output.hasRemaining()) {
            output.get(probabilities);
            frames.add(frameOf(probabilities));
        }
        return frames;
    }

    private Map<String, Double> frameOf(float[] probabilities) {
        Map<String, Double> frame = new LinkedHashMap<>();
        IntStream.rangeClosed(1, characters.size())
                .filter(output -> probabilities[output] >= LEAST_PROBABILITY)
                .boxed()
                .sorted(Comparator.comparingDouble(output -> -probabilities[output]))
                .limit(MOST_LABELS)
                .forEachOrdered(output -> frame.put(characters.get(output - 1), (double) probabilities[output]));
        return frame;
    }
}
