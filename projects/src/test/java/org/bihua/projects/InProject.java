package org.bihua.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a new project in a real folder. */
public abstract class InProject {
    @TempDir
    protected Path temp;

    protected Project project;

    @BeforeEach
    void createProject() {
        project = Project.openOrCreate(temp.resolve("project"));
        project.workAs("tester");
    }

    @AfterEach
    void closeProject() {
        project.close();
    }

    protected void reopen() {
        project.close();
        project = Project.open(project.folder());
    }

    /** Imports one sample as confirmed, and returns it as it is stored. */
    protected Sample imported(LabelledSample sample) {
        long before = project.status().samples();
        InkFiles.importInto(project, InkFiles.labelled(temp.resolve(before + ".inkml"), sample));
        return project.sample(project.queue(QueueQuery.ALL, before, 1).get(0).id());
    }

    protected static void assertFails(ProjectException.Reason reason, Runnable call, String... words) {
        assertThatExceptionOfType(ProjectException.class).isThrownBy(call::run).satisfies(problem -> {
            assertThat(problem.reason()).isEqualTo(reason);
            assertThat(problem.getMessage()).contains(words);
        });
    }
}
