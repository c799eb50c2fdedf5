package org.bihua.projects.pretrained;

import java.io.IOException;
import java.nio.FloatBuffer;
import org.bihua.engine.image.GreyImage;

/** The loaded detector of text lines. */
final class OnnxDetector {
    private static final String WEIGHTS = "/models/ch_PP-OCRv4_det_infer.onnx";

    /** Each side of its input is a multiple of this. */
    private static final int BLOCK = 32;

    private static final int WHITE = 255;

    // ImageNet's, as in its training.
    private static final float[] MEANS = {0.485f, 0.456f, 0.406f};
    private static final float[] DEVIATIONS = {0.229f, 0.224f, 0.225f};

    private final OnnxModel model;

    OnnxDetector() throws IOException {
        model = new OnnxModel(WEIGHTS);
    }

    GreyImage findWriting(GreyImage page) {
        int width = padded(page.width());
        int height = padded(page.height());
        float[] planes = new float[OnnxModel.COLOURS * width * height];
        for (int i = 0; i < planes.length; i++) {
            int x = i % width;
            int y = i / width % height;
            int colour = i / width / height;
            float grey = x < page.width() && y < page.height() ? page.grey(x, y) : WHITE;
            planes[i] = (grey / WHITE - MEANS[colour]) / DEVIATIONS[colour];
        }
        FloatBuffer probabilities = model.run(planes, width, height);
        byte[] pixels = new byte[page.width() * page.height()];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) Math.round(WHITE * probabilities.get(i / page.width() * width + i % page.width()));
        }
        return GreyImage.of(page.width(), page.height(), pixels);
    }

    private static int padded(int side) {
        return (side + BLOCK - 1) / BLOCK * BLOCK;
    }
}
