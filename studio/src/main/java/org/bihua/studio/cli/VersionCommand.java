package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.Count;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.Difference;
import org.bihua.projects.datasets.SampleChange;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.datasets.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The commands for versions of the data set. */
@Command(name = "version", description = "Freezes the confirmed work as a version, and lists and compares versions.")
final class VersionCommand {
    private static final String PROJECT = "The project's folder.";

    @ParentCommand
    private Main main;

    @Command(name = "create", description = "Freezes the confirmed work, the tables and the texts under a name.")
    void create(
            @Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(paramLabel = "NAME", description = "Letters, digits, spaces and . _ + -") String name) {
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            Version version = project.datasets().freeze(name, done -> console.progress("freezing", done));
            console.result(Listing.sentence("Version %s has the hash %s.", version.name(), version.hash()));
            for (Split split : Split.values()) {
                Count count = version.census().of(split);
                console.result(Listing.sentence(
                        "  %-10s %,9d glyphs in %,d samples", EnumWord.of(split), count.glyphs(), count.samples()));
            }
        }
    }

    @Command(name = "list", description = "Lists the versions, with the glyphs in each split.")
    void list(@Parameters(paramLabel = "PROJECT", description = PROJECT) Path folder, @Mixin Listing listing) {
        try (Project project = Project.open(folder)) {
            listing.print(
                    main.console(),
                    project.datasets().allVersions().stream()
                            .map(version -> rowOf(version, listing.json()))
                            .toList(),
                    "No version has been frozen yet.",
                    "hash",
                    "name",
                    "made",
                    "person",
                    "samples",
                    "train",
                    "validation",
                    "test");
        }
    }

    @Command(name = "diff", description = "Shows what changed from one version to another, or to the present.")
    void diff(
            @Parameters(index = "0", paramLabel = "PROJECT", description = PROJECT) Path folder,
            @Parameters(index = "1", paramLabel = "FROM", description = "A name, or the start of a hash.") String from,
            @Parameters(index = "2", arity = "0..1", paramLabel = "TO", description = "Default: the present.") @Nullable
                    String to,
            @Option(names = "--json", description = "Print one JSON object.") boolean json) {
        try (Project project = Project.open(folder)) {
            Datasets datasets = project.datasets();
            Difference difference = datasets.compare(
                    datasets.open(datasets.find(from)),
                    to == null ? datasets.present() : datasets.open(datasets.find(to)));
            main.console().result(json ? jsonOf(difference) + "\n" : textOf(difference));
        }
    }

    private static ObjectNode rowOf(Version version, boolean wholeHash) {
        ObjectNode row = Listing.row()
                .put("hash", wholeHash ? version.hash() : version.shortHash())
                .put("name", version.name())
                .put("made", Listing.time(version.made()))
                .put("person", version.person())
                .put("samples", version.census().total().samples());
        for (Split split : Split.values()) {
            row.put(EnumWord.of(split), version.census().of(split).glyphs());
        }
        return row;
    }

    private static ObjectNode jsonOf(Difference difference) {
        ObjectNode json = Listing.row()
                .put("added", difference.added())
                .put("removed", difference.removed())
                .put("changed", difference.changed())
                .put("glyphsAdded", difference.glyphsAdded())
                .put("glyphsRemoved", difference.glyphsRemoved())
                .put("relabelled", difference.relabelled());
        difference.tableRows().forEach(json.putArray("tableRows")::add);
        difference.texts().forEach(json.putArray("texts")::add);
        ArrayNode samples = json.putArray("samples");
        difference.samples().forEach(sample -> samples.addObject()
                .put("source", sample.origin().source())
                .put("index", sample.origin().index())
                .put("change", EnumWord.of(sample.kind()))
                .put("before", sample.before())
                .put("after", sample.after()));
        return json;
    }

    private static String textOf(Difference difference) {
        if (difference.isEmpty()) {
            return "Nothing differs.\n";
        }
        StringBuilder text = new StringBuilder();
        difference.samples().forEach(sample -> text.append(lineOf(sample)));
        long unlisted = difference.added()
                + difference.removed()
                + difference.changed()
                - difference.samples().size();
        if (unlisted > 0) {
            text.append(Listing.sentence("... and %,d more", unlisted));
        }
        difference.tableRows().forEach(row -> text.append(Listing.sentence("table   %s", row)));
        difference.texts().forEach(name -> text.append(Listing.sentence("text    %s", name)));
        return text
                + Listing.sentence(
                        "Samples: %,d added, %,d removed, %,d changed.",
                        difference.added(), difference.removed(), difference.changed())
                + Listing.sentence(
                        "Glyphs: %,d added, %,d removed, %,d relabelled.",
                        difference.glyphsAdded(), difference.glyphsRemoved(), difference.relabelled());
    }

    private static String lineOf(SampleChange sample) {
        String labels =
                switch (sample.kind()) {
                    case ADDED -> sample.after();
                    case REMOVED -> sample.before();
                    case CHANGED -> sample.before() + " -> " + sample.after();
                };
        return Listing.sentence(
                "%-7s %s #%d  %s",
                EnumWord.of(sample.kind()),
                sample.origin().source(),
                sample.origin().index(),
                labels);
    }
}
