package org.bihua.engine.decode;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * What has been learned of ink, or of images.
 *
 * @param advisers the further methods that the best one listens to, since validation showed that they help
 */
@Internal
public record MediumModel(Classifier classifier, Map<Layout, LineModel> lines, List<Method> advisers) {
    public MediumModel {
        lines = new EnumMap<>(lines);
        advisers = List.copyOf(advisers);
    }

    public MediumModel(Classifier classifier, Map<Layout, LineModel> lines) {
        this(classifier, lines, List.of());
    }

    public MediumModel advisedBy(List<Method> methods) {
        return new MediumModel(classifier, lines, methods);
    }

    /** The layouts that a medium has line models for. */
    public static List<Layout> layoutsOf(Medium medium) {
        return medium == Medium.INK
                ? List.of(Layout.HORIZONTAL, Layout.VERTICAL, Layout.OVERLAID)
                : List.of(Layout.HORIZONTAL, Layout.VERTICAL);
    }

    public static String starterFileOf(Medium medium) {
        return medium.name().toLowerCase(Locale.ROOT) + "-starter.bin";
    }

    public LineModel line(Layout layout) {
        return Objects.requireNonNull(lines.get(layout));
    }

    public static MediumModel read(BinaryInput in) throws IOException {
        Classifier classifier = Classifier.read(in);
        Map<Layout, LineModel> lines = new EnumMap<>(Layout.class);
        for (int left = in.readInt(); left > 0; left--) {
            lines.put(Layout.valueOf(in.readUTF()), LineModel.read(in));
        }
        return new MediumModel(classifier, lines);
    }

    public void write(BinaryOutput out) throws IOException {
        classifier.write(out);
        out.writeList(lines.keySet(), (layout, output) -> {
            output.writeUTF(layout.name());
            line(layout).write(output);
        });
    }
}
