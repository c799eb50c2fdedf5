package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bihua.projects.Project;
import org.bihua.projects.quality.Suspect;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Searches for suspects, and prints them. */
@Command(name = "suspects", description = "Lists the confirmed labels and boxes that are probably wrong, worst first.")
final class SuspectsCommand implements Callable<Integer> {
    private static final int SCORE_DECIMALS = 4;

    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Option(names = "--limit", paramLabel = "N", description = "Print at most N.")
    private int limit = Integer.MAX_VALUE;

    @Override
    public Integer call() {
        if (limit < 0) {
            throw new ParameterException(spec.commandLine(), "--limit cannot be negative");
        }
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            project.suspects().search(share -> console.progress("judging", share));
            List<Suspect> suspects = project.suspects().open(limit);
            suspects.forEach(suspect -> console.result(json(suspect)));
            if (suspects.isEmpty() && limit > 0) {
                console.say(project.status().confirmed() == 0 ? "Nothing is confirmed yet." : "No suspects.");
            }
        }
        return console.exitCode();
    }

    private static String json(Suspect suspect) {
        ObjectNode fields = JsonNodeFactory.instance
                .objectNode()
                .put("source", suspect.origin().source())
                .put("index", suspect.origin().index() + suspect.line())
                .put("glyph", suspect.glyph())
                .put("label", suspect.label())
                .put("suggestion", suspect.suggestion())
                .put("score", BigDecimal.valueOf(suspect.score()).setScale(SCORE_DECIMALS, RoundingMode.HALF_UP))
                .put("reason", EnumWord.of(suspect.reason()))
                .put("line", suspect.line());
        return fields + "\n";
    }
}
