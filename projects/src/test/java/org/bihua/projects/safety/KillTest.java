package org.bihua.projects.safety;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One kill during each activity, or as many as {@code -Dbihua.kills} asks for. */
class KillTest {
    @Test
    void aKillDuringAnyWorkLosesNothingThatWasAcknowledged(@TempDir Path scratch)
            throws IOException, InterruptedException {
        Kills.make(Integer.getInteger("bihua.kills", Activity.values().length), Long.getLong("bihua.seed", 1), scratch);
    }
}
