package org.bihua.studio.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.store.QueueEntry;

class PagesTest {
    private static final int SAMPLES = 350;

    /** Each sample gets a new confidence as it is passed, which moves it anywhere in the project's order. */
    @Property(tries = 30, seed = "7")
    void workingThroughTheQueueMeetsEverySampleOnce(@ForAll long seed) {
        Random random = new Random(seed);
        Map<Long, QueueEntry> project = new HashMap<>();
        LongStream.range(0, SAMPLES).forEach(id -> project.put(id, entry(id, (double) id / SAMPLES)));
        Pages pages = new Pages();
        List<Long> met = new ArrayList<>();
        for (int row = 0; row < SAMPLES; row++) {
            int page = row / Pages.SIZE;
            int slack = pages.slack(page);
            pages.put(
                    page,
                    slack,
                    project.values().stream()
                            .sorted(Comparator.comparingDouble(QueueEntry::confidence))
                            .skip((long) page * Pages.SIZE - slack)
                            .limit(Pages.SIZE + 2L * slack)
                            .toList());
            long id = pages.entry(row).orElseThrow().id();
            met.add(id);
            project.put(id, entry(id, 2 * random.nextDouble()));
            pages.update(project.get(id));
        }
        assertThat(met).isEqualTo(LongStream.range(0, SAMPLES).boxed().toList());
    }

    private static QueueEntry entry(long id, double confidence) {
        return new QueueEntry(id, new Origin("", 0, "", false), Medium.INK, "", 1, 0, confidence, false, 0, null);
    }
}
