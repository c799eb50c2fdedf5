package org.bihua.projects.safety;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A few of the {@link Kills}. */
class KillTest {
    @Test
    void aKillDuringAnyWorkLosesNothingThatWasAcknowledged(@TempDir Path scratch)
            throws IOException, InterruptedException {
        Kills kills = new Kills(scratch, 1);

        for (Activity activity : Activity.values()) {
            kills.killDuring(activity);
        }
    }
}
