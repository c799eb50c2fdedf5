package org.bihua.engine.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bihua.engine.image.GreyImage;

/**
 * A pretrained recognizer of text lines that was trained by connectionist temporal classification (CTC). It tells what
 * it sees along a line, but not where a character ends. Must be safe to share between threads.
 */
public interface Network {
    /** The height in pixels of the images that it is shown. */
    int HEIGHT = 48;

    /** No network: the engine's own models read alone. */
    Network NONE = new NoNetwork();

    /** What provenance calls it. */
    String name();

    /** Whether it can read. This is first asked when an image is to be read, so it may load the network. */
    boolean isAvailable();

    /** Whether it could ever give this label, in either width. */
    boolean knows(String label);

    /**
     * Reads a row of dark writing on white.
     *
     * @return frames of equal width that cover the image from left to right, each with the probabilities of its likelier
     *     labels; what they leave of 1 is the probability of no character
     */
    List<Map<String, Double>> read(GreyImage row);

    /**
     * Looks for lines on a page of dark marks on white.
     *
     * @return an image of the page's size, the lighter the likelier a pixel is on the spine of a line; nothing, if
     *     the network has no detector
     */
    Optional<GreyImage> findWriting(GreyImage page);
}
