package org.bihua.projects.pretrained;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.network.Network;
import org.bihua.engine.support.Lazy;

/** PP-OCRv4 as the engine sees it: loaded on first use, and simply not there if that fails. */
final class PpOcr implements Network {
    private final BooleanSupplier wanted;
    private final Supplier<Optional<OnnxRecognizer>> loaded;

    PpOcr(BooleanSupplier wanted, Consumer<String> complaints) {
        this.wanted = wanted;
        loaded = new Lazy<>(() -> load(complaints));
    }

    @Override
    public String name() {
        return "PP-OCRv4";
    }

    @Override
    public boolean isAvailable() {
        return wanted.getAsBoolean() && loaded.get().isPresent();
    }

    @Override
    public boolean knows(String label) {
        return loaded.get().orElseThrow().knows(label);
    }

    @Override
    public List<Map<String, Double>> read(GreyImage row) {
        return loaded.get().orElseThrow().read(row);
    }

    private static Optional<OnnxRecognizer> load(Consumer<String> complaints) {
        try {
            return Optional.of(new OnnxRecognizer());
        } catch (IOException | LinkageError | RuntimeException failure) {
            complaints.accept(causeOf(failure));
            return Optional.empty();
        }
    }

    private static String causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null ? causeOf(cause) : Objects.requireNonNullElseGet(failure.getMessage(), failure::toString);
    }
}
