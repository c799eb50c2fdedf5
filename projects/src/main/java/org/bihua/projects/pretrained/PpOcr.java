package org.bihua.projects.pretrained;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.network.Network;
import org.bihua.engine.support.Lazy;

/** PP-OCRv4 as the engine sees it: loaded on first use, and simply not there if that fails. */
final class PpOcr implements Network {
    private final BooleanSupplier wanted;
    private final Supplier<Optional<OnnxRecognizer>> recognizer;
    private final Supplier<Optional<OnnxDetector>> detector;

    PpOcr(BooleanSupplier wanted, Consumer<String> complaints) {
        this.wanted = wanted;
        recognizer = new Lazy<>(() -> load(OnnxRecognizer::new, complaints));
        detector = new Lazy<>(() -> load(OnnxDetector::new, complaints));
    }

    @Override
    public String name() {
        return "PP-OCRv4";
    }

    @Override
    public boolean isAvailable() {
        return wanted.getAsBoolean() && recognizer.get().isPresent();
    }

    @Override
    public boolean knows(String label) {
        return recognizer.get().orElseThrow().knows(label);
    }

    @Override
    public List<Map<String, Double>> read(GreyImage row) {
        return recognizer.get().orElseThrow().read(row);
    }

    @Override
    public Optional<GreyImage> findWriting(GreyImage page) {
        return detector.get().map(loaded -> loaded.findWriting(page));
    }

    private static <T> Optional<T> load(Callable<T> model, Consumer<String> complaints) {
        try {
            return Optional.of(model.call());
        } catch (Exception | LinkageError failure) {
            complaints.accept(causeOf(failure));
            return Optional.empty();
        }
    }

    private static String causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null ? causeOf(cause) : Objects.requireNonNullElseGet(failure.getMessage(), failure::toString);
    }
}
