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
import java.util.Map;

/** A loaded model of images. Only this class touches ONNX Runtime, so the others work where that is missing. */
final class OnnxModel {
    static final int COLOURS = 3;

    private static final String INPUT = "x";

    private final OrtEnvironment environment;
    private final OrtSession session;

    /** Throws a {@link LinkageError} if the native library does not load. */
    OnnxModel(String weights) throws IOException {
        environment = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            environment.setTelemetry(false);
            // Callers read samples in parallel already.
            options.setIntraOpNumThreads(1);
            // A plan of memory would be kept for every size of image.
            options.setMemoryPatternOptimization(false);
            session = environment.createSession(resource(weights), options);
        } catch (OrtException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = OnnxModel.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is not on the class path");
            }
            return in.readAllBytes();
        }
    }

    /** The output for one image, which is given as a plane for each colour. */
    FloatBuffer run(float[] planes, int width, int height) {
        long[] shape = {1, COLOURS, height, width};
        try (OnnxTensor input = OnnxTensor.createTensor(environment, FloatBuffer.wrap(planes), shape);
                OrtSession.Result result = session.run(Map.of(INPUT, input))) {
            return ((OnnxTensor) result.get(0)).getFloatBuffer();
        } catch (OrtException e) {
            throw new IllegalStateException("The pretrained model failed on an image: " + e.getMessage(), e);
        }
    }
}
