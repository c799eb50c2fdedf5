package org.bihua.engine.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bihua.engine.image.GreyImage;

/** The network that is never there. */
final class NoNetwork implements Network {
    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean isAvailable() {
        return false;
    }

    @Override
    public Optional<GreyImage> findWriting(GreyImage page) {
        return Optional.empty();
    }

    @Override
    public boolean knows(String label) {
        return false;
    }

    @Override
    public List<Map<String, Double>> read(GreyImage row) {
        return List.of();
    }
}
