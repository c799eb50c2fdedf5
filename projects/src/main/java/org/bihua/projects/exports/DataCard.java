package org.bihua.projects.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bihua.projects.datasets.Version;
import org.bihua.projects.formats.input.Clutter;
import org.bihua.projects.store.QueueQuery;
import org.jspecify.annotations.Nullable;

/** Says what an export holds, where that came from and what it lacks: once for people, and once for programs. */
final class DataCard {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** What Markdown or HTML would take for markup. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~#!$]");

    private final ExportOptions options;
    private final ExportReport report;
    private final Instant time;

    DataCard(ExportOptions options, ExportReport report, Instant time) {
        this.options = options;
        this.report = report;
        this.time = time;
    }

    void writeTo(Folder folder) throws IOException {
        folder.write(Clutter.DATA_CARD, markdown());
        folder.write("data-card.json", json().toPrettyString() + "\n");
    }

    private String markdown() {
        StringBuilder card = new StringBuilder("# Data card\n\nExported by Bihua Studio.\n\n");
        card.append("| Setting | Value |\n|---|---|\n");
        settings().forEach((name, value) -> card.append("| " + name + " | " + plain(value) + " |\n"));
        card.append("\n## Counts\n\n| Of | Count |\n|---|---:|\n");
        counts().forEach((name, count) -> card.append(row(name, count)));
        report.splits()
                .forEach((split, count) -> card.append(row("samples in the " + Words.of(split) + " split", count)));
        card.append("\n## Where the annotation came from\n\n");
        card.append("| What | People | Imported files | Models |\n|---|---:|---:|---:|\n");
        credits().forEach((name, by) -> card.append(row(name, by.people(), by.imports(), by.models())));
        card.append(String.format(
                Locale.ROOT,
                "\nOf the people's confirmations, %,d were made in bulk, by the model's confidence. Glyphs that nobody"
                        + " has confirmed: %,d.\n",
                report.confirmedInBulk(),
                unconfirmed()));
        card.append("\n## What this export lacks\n\n");
        card.append(report.losses().isEmpty() ? "Nothing of its samples.\n" : "");
        report.losses().forEach(loss -> card.append("- " + plain(loss.message()) + "\n"));
        card.append("\n## Writers\n\n| Writer | Samples |\n|---|---:|\n");
        report.writers().forEach((name, count) -> card.append(row(name.isEmpty() ? "(not known)" : name, count)));
        card.append("\n## Sources\n\nTheir own terms of use still apply.\n\n| Source | Samples |\n|---|---:|\n");
        report.sources().forEach((name, count) -> card.append(row(name.isEmpty() ? "(writing pad)" : name, count)));
        return card.toString();
    }

    private JsonNode json() {
        ObjectNode card = JSON.createObjectNode();
        settings().forEach(card::put);
        card.set("counts", JSON.valueToTree(counts()));
        ObjectNode splits = card.putObject("samplesBySplit");
        report.splits().forEach((split, count) -> splits.put(Words.of(split), count));
        card.set("provenance", JSON.valueToTree(credits()));
        card.put("confirmedInBulk", report.confirmedInBulk()).put("unconfirmedGlyphs", unconfirmed());
        ArrayNode losses = card.putArray("losses");
        for (Loss loss : report.losses()) {
            losses.addObject()
                    .put("kind", Words.of(loss.kind()))
                    .put("count", loss.count())
                    .put("message", loss.message());
        }
        card.set("samplesByWriter", JSON.valueToTree(report.writers()));
        card.set("samplesBySource", JSON.valueToTree(report.sources()));
        return card.set("glyphsByLabel", JSON.valueToTree(report.classes()));
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("format", Words.of(options.format()));
        settings.put("time", time.toString());
        Version version = options.version();
        if (version != null) {
            settings.put("version", version.label());
            settings.put("hash", version.hash());
        }
        QueueQuery filter = options.filter();
        BiConsumer<String, @Nullable Object> ifSet = (name, value) -> {
            if (value != null) {
                settings.put(name, value instanceof Enum<?> constant ? Words.of(constant) : value.toString());
            }
        };
        String splits = options.splits().stream().sorted().map(Words::of).collect(Collectors.joining(","));
        ifSet.accept("split", splits.isEmpty() ? null : splits);
        ifSet.accept("state", filter.state() == QueueQuery.State.ANY ? null : filter.state());
        ifSet.accept("search", filter.text().isEmpty() ? null : filter.text());
        ifSet.accept("writer", filter.writer());
        ifSet.accept("source", filter.source());
        ifSet.accept("character", filter.character());
        ifSet.accept("kind", filter.kind());
        ifSet.accept("medium", filter.medium());
        return settings;
    }

    private Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("samples", report.samples());
        counts.put("synthesised", report.synthesised());
        counts.put("lines", report.lines());
        counts.put("glyphs", report.glyphs());
        counts.put("classes", (long) report.classes().size());
        counts.put(
                "writers",
                report.writers().keySet().stream()
                        .filter(name -> !name.isEmpty())
                        .count());
        return counts;
    }

    private Map<String, Credits> credits() {
        Map<String, Credits> credits = new LinkedHashMap<>();
        credits.put("labels", report.labelledBy());
        credits.put("boundaries", report.boundedBy());
        credits.put("confirmations", report.confirmedBy());
        credits.put("transcripts", report.transcribedBy());
        return credits;
    }

    private long unconfirmed() {
        return report.glyphs() - report.confirmedBy().total();
    }

    private static String row(String name, long... counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> String.format(Locale.ROOT, "%,d", count))
                .collect(Collectors.joining(" | ", "| " + plain(name) + " | ", " |\n"));
    }

    private static String plain(String text) {
        return MARKUP.matcher(text).replaceAll("\\\\$0").replaceAll("\\p{Cc}", " ");
    }
}
