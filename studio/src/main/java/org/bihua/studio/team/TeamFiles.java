package org.bihua.studio.team;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javafx.stage.FileChooser;
import org.bihua.projects.teams.TeamFile;
import org.bihua.studio.actions.Action;
import org.bihua.studio.ui.Words;

/** How the window names, chooses and knows hand-outs and returns. */
final class TeamFiles {
    private static final Pattern UNFIT_FOR_A_NAME = Pattern.compile("[\\p{Cc}/\\\\:*?\"<>|;]");

    private TeamFiles() {}

    static boolean areAll(TeamFile kind, List<Path> paths) {
        return !paths.isEmpty()
                && paths.stream().allMatch(path -> path.toString().endsWith(kind.suffix()));
    }

    static FileChooser chooser(TeamFile kind, Action action) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(action.title().get());
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(Words.get(Words.key("team.file", kind)), "*" + kind.suffix()),
                        new FileChooser.ExtensionFilter(Words.get("team.file.any"), "*"));
        return chooser;
    }

    /** A chooser that suggests a name, made of the project's and the person's. */
    static FileChooser named(TeamFile kind, Action action, Path project, String person) {
        String folder = String.valueOf(project.getFileName());
        String name = folder.contains(person) ? folder : folder + " - " + person;
        FileChooser chooser = chooser(kind, action);
        chooser.setInitialFileName(UNFIT_FOR_A_NAME.matcher(name).replaceAll("_") + kind.suffix());
        return chooser;
    }

    /** The folder beside a hand-out that has its name. */
    static Path folderFor(Path handOut) {
        String name = String.valueOf(handOut.getFileName());
        int dot = name.lastIndexOf('.');
        return handOut.toAbsolutePath().resolveSibling(dot > 0 ? name.substring(0, dot) : name + " project");
    }
}
