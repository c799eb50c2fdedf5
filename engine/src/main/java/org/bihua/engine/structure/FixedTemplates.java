package org.bihua.engine.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The paper's foil for dynamic templates: one template for each sub-structure, the most typical of its characters'. */
final class FixedTemplates {
    private static final int MOST_CHARACTERS = 50;

    private FixedTemplates() {}

    static Map<SubStructure, Template> of(StructureTable table) {
        Map<SubStructure, Template> fixed = new HashMap<>();
        for (SubStructure row : table.rows()) {
            List<String> labels = table.charactersOf(row.name());
            int count = Math.min(MOST_CHARACTERS, labels.size());
            List<Reference> references = IntStream.range(0, count)
                    .mapToObj(i -> labels.get(i * labels.size() / count))
                    .flatMap(label -> Reference.of(label).stream())
                    .toList();
            List<Ends> forms = references.stream()
                    .map(reference -> new Ends(reference.chain()))
                    .toList();
            references.stream()
                    .map(reference -> reference.cut(row).template())
                    .map(template -> Map.entry(template, totalCost(template, forms)))
                    .min(Map.Entry.comparingByValue())
                    .ifPresent(typical -> fixed.put(row, typical.getKey()));
        }
        return fixed;
    }

    private static double totalCost(Template template, List<Ends> forms) {
        return forms.stream()
                .mapToDouble(form -> template.findIn(form, new Work()).cost())
                .sum();
    }
}
