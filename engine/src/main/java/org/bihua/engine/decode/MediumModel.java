package org.bihua.engine.decode;

import java.io.IOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bihua.engine.classify.ClassHistory;
import org.bihua.engine.classify.Classifier;
import org.bihua.engine.classify.Method;
import org.bihua.engine.language.Languages;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * What has been learned of ink, or of images.
 *
 * @param histories one for each class; none in the starter and in a file of format 1
 * @param advisers the further methods that the best one listens to, since validation showed that they help
 * @param languages those that the path weights were fitted to
 * @param fusion the weights of a pretrained network's opinion by name; none if they were never fitted
 */
@Internal
public record MediumModel(
        Classifier classifier,
        List<ClassHistory> histories,
        Map<Layout, LineModel> lines,
        List<Method> advisers,
        Languages languages,
        Map<String, Double> fusion) {
    public MediumModel {
        histories = List.copyOf(histories);
        lines = new EnumMap<>(lines);
        advisers = List.copyOf(advisers);
        fusion = Collections.unmodifiableMap(new TreeMap<>(fusion));
    }

    public MediumModel(Classifier classifier, Map<Layout, LineModel> lines) {
        this(classifier, List.of(), lines, List.of(), Languages.SHIPPED, Map.of());
    }

    public MediumModel with(Classifier newClassifier, List<ClassHistory> newHistories) {
        return new MediumModel(newClassifier, newHistories, lines, advisers, languages, fusion);
    }

    public MediumModel with(Layout layout, LineModel line) {
        Map<Layout, LineModel> newLines = new EnumMap<>(lines);
        newLines.put(layout, line);
        return new MediumModel(classifier, histories, newLines, advisers, languages, fusion);
    }

    public MediumModel with(Languages newLanguages) {
        return new MediumModel(classifier, histories, lines, advisers, newLanguages, fusion);
    }

    public MediumModel advisedBy(List<Method> methods) {
        return new MediumModel(classifier, histories, lines, methods, languages, fusion);
    }

    public MediumModel withFusion(Map<String, Double> weights) {
        return new MediumModel(classifier, histories, lines, advisers, languages, weights);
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
        MediumModel bare = readBare(in);
        MediumModel model = bare.with(bare.classifier, in.readList(ClassHistory::read))
                .advisedBy(in.readList(input -> Method.valueOf(input.readUTF())))
                .with(Languages.read(in));
        Map<String, Double> fusion = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            fusion.put(in.readUTF(), in.readDouble());
        }
        return model.withFusion(fusion);
    }

    public void write(BinaryOutput out) throws IOException {
        writeBare(out);
        out.writeList(histories, ClassHistory::write);
        out.writeList(advisers, (method, output) -> output.writeUTF(method.name()));
        languages.write(out);
        out.writeList(fusion.entrySet(), (weight, output) -> {
            output.writeUTF(weight.getKey());
            output.writeDouble(weight.getValue());
        });
    }

    /** The classifier and the line models alone, which is all that the starter's files hold. */
    public static MediumModel readBare(BinaryInput in) throws IOException {
        Classifier classifier = Classifier.read(in);
        Map<Layout, LineModel> lines = new EnumMap<>(Layout.class);
        for (int left = in.readInt(); left > 0; left--) {
            lines.put(Layout.valueOf(in.readUTF()), LineModel.read(in));
        }
        return new MediumModel(classifier, lines);
    }

    public void writeBare(BinaryOutput out) throws IOException {
        classifier.write(out);
        out.writeList(lines.keySet(), (layout, output) -> {
            output.writeUTF(layout.name());
            line(layout).write(output);
        });
    }
}
