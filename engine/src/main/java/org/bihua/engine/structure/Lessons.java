package org.bihua.engine.structure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** What confirmed parts have taught: a threshold for each sub-structure, and further templates. */
final class Lessons {
    static final Lessons NONE = new Lessons(Map.of(), List.of());

    /** The cost under which a sub-structure that nobody has confirmed can be detected. */
    private static final double THRESHOLD = 0.8;

    /** The usual threshold counts as much as this many confirmed parts. */
    private static final int PRIOR_WEIGHT = 4;

    /** A threshold lies this far above the cost of a typical confirmed part. */
    private static final double HEADROOM = 0.35;

    private static final double MOST_SHIFT = 0.3;

    /** How many templates are tried on a glyph from its own character, and how many from any. */
    private static final int MOST_TEMPLATES = 6;

    private final Map<String, Double> thresholds;
    private final List<Taught> taught;
    private final Map<String, List<Taught>> byLabel;
    private final Map<String, List<Taught>> byName;

    private Lessons(Map<String, Double> thresholds, List<Taught> taught) {
        this.thresholds = new TreeMap<>(thresholds);
        this.taught = List.copyOf(taught);
        byLabel = latestBy(Taught::label);
        byName = latestBy(Taught::name);
    }

    private Map<String, List<Taught>> latestBy(Function<Taught, String> key) {
        return taught.stream()
                .collect(Collectors.groupingBy(
                        key,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                all -> all.subList(Math.max(0, all.size() - MOST_TEMPLATES), all.size()))));
    }

    static Lessons of(List<ConfirmedPart> parts, StructureTable table) {
        Map<String, List<Double>> costs = new HashMap<>();
        List<Taught> taught = new ArrayList<>();
        for (ConfirmedPart part : parts) {
            Optional<SubStructure> row = table.row(part.name());
            if (row.isEmpty() || !(part.handwriting() instanceof Ink ink)) {
                continue;
            }
            Optional<Template> written = Template.written(ink, part.glyph(), part.region());
            if (written.isEmpty()) {
                continue;
            }
            Chain chain = Chain.of(ink, part.glyph());
            Optional<Finding> expected = Reference.of(part.label())
                    .filter(reference -> table.guideOf(part.label()).equals(row))
                    .map(reference -> reference.cut(row.get()).template().findIn(new Ends(chain), new Work()));
            expected.ifPresent(finding -> costs.computeIfAbsent(part.name(), name -> new ArrayList<>())
                    .add(finding.cost()));
            // A part that the reference already finds would only crowd out the templates that correct something.
            if (expected.filter(finding -> finding.cost() < THRESHOLD)
                    .filter(finding -> finding.regionIn(chain, part.glyph()).equals(part.region()))
                    .isEmpty()) {
                taught.add(new Taught(part.name(), part.label(), written.get()));
            }
        }
        Map<String, Double> thresholds = new HashMap<>();
        costs.forEach((name, seen) -> thresholds.put(name, thresholdFor(seen)));
        return new Lessons(thresholds, taught);
    }

    private static double thresholdFor(List<Double> costs) {
        double median = costs.stream().sorted().toList().get(costs.size() / 2);
        double shift = Math.max(-MOST_SHIFT, Math.min(MOST_SHIFT, median + HEADROOM - THRESHOLD));
        return THRESHOLD + shift * costs.size() / (costs.size() + PRIOR_WEIGHT);
    }

    double threshold(String name) {
        return thresholds.getOrDefault(name, THRESHOLD);
    }

    /** The sub-structures that have been taught in a character, whatever the table assigns it. */
    Stream<String> namesIn(String label) {
        return byLabel.getOrDefault(label, List.of()).stream().map(Taught::name);
    }

    /** The latest templates of a sub-structure from these characters, and the latest from any. */
    List<Template> templates(String name, List<String> labels) {
        return Stream.concat(
                        labels.stream().flatMap(label -> byLabel.getOrDefault(label, List.of()).stream()),
                        byName.getOrDefault(name, List.of()).stream())
                .filter(one -> one.name.equals(name))
                .distinct()
                .map(Taught::template)
                .toList();
    }

    static Lessons read(BinaryInput in) throws IOException {
        Map<String, Double> thresholds = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            thresholds.put(in.readUTF(), in.readDouble());
        }
        return new Lessons(
                thresholds, in.readList(input -> new Taught(input.readUTF(), input.readUTF(), Template.read(input))));
    }

    void write(BinaryOutput out) throws IOException {
        out.writeList(thresholds.entrySet(), (entry, output) -> {
            output.writeUTF(entry.getKey());
            output.writeDouble(entry.getValue());
        });
        out.writeList(taught, (one, output) -> {
            output.writeUTF(one.name);
            output.writeUTF(one.label);
            one.template.write(output);
        });
    }

    private record Taught(String name, String label, Template template) {}
}
