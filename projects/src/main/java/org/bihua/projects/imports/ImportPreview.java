package org.bihua.projects.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import org.bihua.projects.formats.labels.CharacterFolders;

/**
 * What an import would do. No model has been asked, so text that will not fit its line is not among the problems.
 *
 * @param findings in the order in which their formats were met
 * @param problems what would be skipped, and why
 * @param cancelled whether it was stopped early, and so tells of only some of the files
 * @param remarks what would be decided for the user, though nothing is wrong
 */
public record ImportPreview(
        List<Finding> findings,
        List<ImportReport.Problem> problems,
        boolean cancelled,
        List<ImportReport.Problem> remarks) {
    /** Stands for the format of labels that are the names of folders. */
    public static final String FOLDERS = CharacterFolders.NAME;

    public ImportPreview {
        findings = List.copyOf(findings);
        problems = List.copyOf(problems);
        remarks = List.copyOf(remarks);
    }

    /** What importing into a new project would do. */
    public static ImportPreview of(List<Path> paths, ImportOptions options, ImportProgress progress) {
        return new Previewer((handwriting, standing) -> true, options, progress).run(paths);
    }

    public long added() {
        return sum(Finding::added);
    }

    public long labelled() {
        return sum(Finding::labelled);
    }

    public long known() {
        return sum(Finding::known);
    }

    public long glyphs() {
        return sum(Finding::glyphs);
    }

    private long sum(ToLongFunction<Finding> count) {
        return findings.stream().mapToLong(count).sum();
    }

    /**
     * The files of one format with one kind of labels. The last three counts leave out the known samples.
     *
     * @param labels the format of the labels beside the files, {@link #FOLDERS}, or empty
     * @param added new samples
     * @param labelled samples that are in the project, untouched by anyone, and would get labels
     * @param known samples that are in the project, or came earlier in these files
     * @param glyphs those that the files place
     * @param linesToAlign lines with text but no glyphs
     * @param unlabelled samples that the model would read
     */
    public record Finding(
            String format,
            String labels,
            long files,
            long added,
            long labelled,
            long known,
            long glyphs,
            long linesToAlign,
            long unlabelled) {}
}
