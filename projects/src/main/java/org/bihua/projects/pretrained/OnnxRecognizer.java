package org.bihua.projects.pretrained;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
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

/** The loaded recognizer. Only this class touches ONNX Runtime, so the others work where that is missing. */
final class OnnxRecognizer {
    private static final String WEIGHTS = "/models/ch_PP-OCRv4_rec_infer.onnx";
    private static final String CHARACTERS = "/models/ppocr_keys_v1.txt";
    private static final String INPUT = "x";
    private static final int COLOURS = 3;
    private static final float MIDDLE_GREY = 127.5f;
    private static final float LEAST_PROBABILITY = 1e-5f;

    /** Where the network is at a loss, thousands of labels have some probability, and none that helps. */
    private static final int MOST_LABELS = 128;

    private final OrtEnvironment environment;
    private final OrtSession session;

    /** The outputs are "no character", then these, and last a space. */
    private final List<String> characters;

    private final Set<String> folded;

    /** Throws a {@link LinkageError} if the native library does not load. */
    OnnxRecognizer() throws IOException {
        characters =
                new String(resource(CHARACTERS), StandardCharsets.UTF_8).lines().toList();
        folded = characters.stream().map(Labels::folded).collect(Collectors.toUnmodifiableSet());
        environment = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            environment.setTelemetry(false);
            // Callers read samples in parallel already.
            options.setIntraOpNumThreads(1);
            // A plan of memory would be kept for every width of image.
            options.setMemoryPatternOptimization(false);
            session = environment.createSession(resource(WEIGHTS), options);
        } catch (OrtException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    boolean knows(String label) {
        return folded.contains(Labels.folded(label));
    }

    List<Map<String, Double>> read(GreyImage row) {
        long[] shape = {1, COLOURS, row.height(), row.width()};
        try (OnnxTensor input = OnnxTensor.createTensor(environment, planesOf(row), shape);
                OrtSession.Result result = session.run(Map.of(INPUT, input))) {
            return framesOf(((OnnxTensor) result.get(0)).getFloatBuffer());
        } catch (OrtException e) {
            throw new IllegalStateException("The pretrained model failed on a line: " + e.getMessage(), e);
        }
    }

    private static FloatBuffer planesOf(GreyImage row) {
        int pixels = row.width() * row.height();
        float[] planes = new float[COLOURS * pixels];
        for (int i = 0; i < planes.length; i++) {
            planes[i] = row.grey(i % pixels) / MIDDLE_GREY - 1;
        }
        return FloatBuffer.wrap(planes);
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

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = OnnxRecognizer.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is not on the class path");
            }
            return in.readAllBytes();
        }
    }
}
