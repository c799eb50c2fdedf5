package org.bihua.projects.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;

/** A project that is filled with scrawls, which no model has to read. */
abstract class InDataset extends InProject {
    private int folders;

    /** Imports a confirmed sample for each seed, as one step. */
    void scrawl(int from, int to, IntFunction<String> writer) {
        Path folder = temp.resolve("in" + folders++);
        for (int seed = from; seed < to; seed++) {
            InkFiles.labelled(
                    folder.resolve(seed + ".inkml"),
                    InkFiles.signed(InkFiles.scrawled(seed, "北京"), writer.apply(seed)));
        }
        InkFiles.importInto(project, folder);
    }

    void scrawl(int from, int to) {
        scrawl(from, to, seed -> "one writer");
    }

    Version freeze(String name) {
        return project.datasets().freeze(name, done -> {});
    }

    Dataset open(String label) {
        return project.datasets().open(project.datasets().find(label));
    }

    static List<Member> membersOf(Dataset dataset) {
        List<Member> members = new ArrayList<>();
        dataset.forEachMember(members::add);
        return members;
    }

    static void assertRefused(DatasetException.Reason reason, Runnable call, String words) {
        assertThatExceptionOfType(DatasetException.class).isThrownBy(call::run).satisfies(problem -> {
            assertThat(problem.reason()).isEqualTo(reason);
            assertThat(problem.getMessage()).contains(words);
        });
    }
}
