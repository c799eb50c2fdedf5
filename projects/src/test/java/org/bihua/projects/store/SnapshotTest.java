package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.junit.jupiter.api.Test;

class SnapshotTest extends InProject {
    @Test
    void aFileThatIsNamedAfterAKnownWriterCountsAsTheirs() {
        write("1011-00", 1, "");
        write("2024-01-05", 2, "");
        write("a", 3, "1011");
        write("1011-01", 4, "1012");
        project.close();

        List<String> writers = new ArrayList<>();
        try (Database database = Database.open(project.folder(), false);
                Snapshot snapshot = Snapshot.forSuspects(database, done -> {})) {
            snapshot.forEachHeading(heading -> writers.add(heading.writer()));
        }

        assertThat(writers).containsExactly("1011", "", "1011", "1012");
    }

    private void write(String name, long seed, String writer) {
        LabelledSample signed = InkFiles.signed(InkFiles.scrawled(seed, "北"), writer);
        InkFiles.importInto(project, InkFiles.labelled(temp.resolve(name + ".inkml"), signed));
    }
}
