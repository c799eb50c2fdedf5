package org.bihua.studio.cli;

import java.nio.file.Path;
import org.bihua.engine.Models;
import org.bihua.projects.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The models that a command reads with. */
final class ModelChoice {
    @Option(
            names = "--project",
            paramLabel = "P",
            description = "Use this project's active models and tables, not the starter's.")
    private @Nullable Path project;

    Models models() {
        if (project == null) {
            return Models.starter();
        }
        try (Project opened = Project.open(project)) {
            return opened.models();
        }
    }
}
