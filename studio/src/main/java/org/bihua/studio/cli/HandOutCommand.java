package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.teams.HandOut;
import org.bihua.projects.teams.Share;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Writes part of a project to a file, for a person to work on. */
@Command(name = "hand-out", description = "Writes samples to a file, for a person to work on.", sortOptions = false)
final class HandOutCommand implements Runnable {
    private static final Pattern SHARE = Pattern.compile("([1-9]\\d{0,8})|(100|[1-9]\\d?)%");

    @ParentCommand
    private TeamCommand team;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Parameters(index = "1", paramLabel = "FILE", description = "The hand-out to write.")
    private Path file;

    @Option(names = "--to", required = true, paramLabel = "NAME", description = "Whom it is for.")
    private String person;

    @Option(
            names = "--state",
            paramLabel = "S",
            description = "unconfirmed (the default), confirmed, flagged, to-review, returned, accepted or any.")
    private QueueQuery.State state = QueueQuery.State.UNCONFIRMED;

    @Option(
            names = "--search",
            paramLabel = "TEXT",
            description = "Only samples whose text, source or writer has this.")
    private String search = "";

    @Option(names = "--writer", paramLabel = "W", description = "Only this writer's samples.")
    private @Nullable String writer;

    @Option(
            names = "--pick",
            paramLabel = "P",
            description = "new (the default): samples that nobody has been given. overlap: those that only others"
                    + " have been given. Or any.")
    private Share.Pick pick = Share.Pick.NEW;

    @Option(names = "--share", paramLabel = "N[%]", description = "The first N samples, or N%%. All by default.")
    private String share = "100%";

    @Option(
            names = "--no-model",
            description = "Leave the project's model out. The person then works with the starter.")
    private boolean noModel;

    @Override
    public void run() {
        Matcher size = SHARE.matcher(share);
        if (!size.matches()) {
            throw new ParameterException(
                    spec.commandLine(), "--share takes a number of samples, or 1% to 100%, not '" + share + "'");
        }
        QueueQuery query = QueueQuery.ALL.with(state).withText(search).byWriter(writer);
        TeamCommand.inProject(folder, teams -> {
            int all = teams.count(new Share(person, query, pick, Integer.MAX_VALUE));
            int limit = size.group(1) != null
                    ? Integer.parseInt(size.group(1))
                    : (int) Math.ceil((long) all * Integer.parseInt(size.group(2)) / 100.0);
            HandOut handOut =
                    teams.handOut(new Share(person, query, pick, limit), !noModel, file, done -> team.console()
                            .progress("handing out", done));
            team.print("Samples: %,d of %,d handed out to %s.", handOut.samples(), all, handOut.person());
        });
    }
}
