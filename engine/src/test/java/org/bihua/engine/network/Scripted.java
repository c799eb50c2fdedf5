package org.bihua.engine.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.reference.Labels;

/** A network that sees one text in every line, evenly spaced, and one label in every lone glyph. */
public final class Scripted implements Network {
    private static final int FRAME_WIDTH = 8;
    private static final int WIDEST_GLYPH = 2 * HEIGHT;

    private final List<String> line;
    private final String alone;
    private final List<GreyImage> shown = new CopyOnWriteArrayList<>();

    public Scripted(String line, String alone) {
        this.line = Labels.of(line);
        this.alone = alone;
    }

    public List<GreyImage> shown() {
        return shown;
    }

    @Override
    public String name() {
        return "script";
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Optional<GreyImage> findWriting(GreyImage page) {
        return Optional.empty();
    }

    /** Like the real one, it lacks the characters beyond the basic plane. */
    @Override
    public boolean knows(String label) {
        return label.length() == 1;
    }

    @Override
    public List<Map<String, Double>> read(GreyImage row) {
        shown.add(row);
        List<String> labels = row.width() > WIDEST_GLYPH ? line : List.of(alone);
        List<Map<String, Double>> frames = new ArrayList<>(Collections.nCopies(row.width() / FRAME_WIDTH, Map.of()));
        for (int i = 0; i < labels.size(); i++) {
            frames.set(1 + (int) ((i + 0.5) / labels.size() * (frames.size() - 2)), Map.of(labels.get(i), 0.999));
        }
        return frames;
    }
}
