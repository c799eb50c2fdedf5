package org.bihua.projects.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.Folders;
import org.bihua.projects.InkFiles;
import org.bihua.projects.Project;
import org.bihua.projects.store.Database;
import org.bihua.projects.store.QueueQuery;
import org.bihua.projects.store.Samples;

/**
 * Kills a working process again and again, and each time requires that the project opens, passes its check, and holds
 * all that the process had acknowledged.
 */
final class Kills {
    /** A project that went on growing would make each round slower. */
    private static final int KILLS_A_PROJECT = 10;

    private static final List<Activity> ACTIVITIES = List.of(Activity.values());

    private final Path folder;
    private final Path scratch;
    private final Random random;
    private final List<String> acknowledged = new ArrayList<>();

    private Kills(Path scratch, long seed) throws IOException {
        this.scratch = scratch;
        this.folder = scratch.resolve("project");
        this.random = new Random(seed);
        Files.createDirectories(scratch.resolve("exports"));
        try (Project project = Project.openOrCreate(folder)) {
            for (int line = 1; line <= Victim.LINES; line++) {
                LabelledSample written = InkFiles.written(line, Victim.TEXT, Layout.HORIZONTAL);
                InkFiles.importInto(project, InkFiles.labelled(scratch.resolve(line + ".inkml"), written));
            }
            // Something for a new model to read again.
            project.add((Ink) InkFiles.written(9, "学习", Layout.HORIZONTAL).handwriting(), Layout.HORIZONTAL);
        }
    }

    static void make(int wanted, long seed, Path scratch) throws IOException, InterruptedException {
        Random random = new Random(seed);
        long edits = 0;
        for (int done = 0; done < wanted; ) {
            Kills kills = new Kills(scratch.resolve("from " + done), random.nextLong());
            for (int end = Math.min(wanted, done + KILLS_A_PROJECT); done < end; done++) {
                System.out.println(done + 1 + ": " + kills.killDuring(ACTIVITIES.get(done % ACTIVITIES.size())));
            }
            edits += kills.told("edited").size();
            Folders.delete(kills.scratch);
        }
        System.out.println("After " + wanted + " kills, all " + edits + " acknowledged edits were there.");
    }

    /** Returns when the kill came. */
    private String killDuring(Activity activity) throws IOException, InterruptedException {
        double moment = random.nextDouble() * activity.mostRepetitions;
        try (Child victim = Child.running(Victim.class, folder, scratch, activity, random.nextInt(1 << 30))) {
            String line;
            do {
                line = victim.readLine();
                assertThat(line)
                        .as("the process is alive, after %s", acknowledged)
                        .isNotNull();
            } while (note(line) < moment);
            Thread.sleep(random.nextInt(activity.mostWaitMillis));
            assertThat(victim.kill()).as("the process was alive").isTrue();
            victim.remainingLines().forEach(this::note);
        }
        assertNothingLost();
        return String.format(Locale.ROOT, "%s at %.2f", activity, moment);
    }

    /** Returns how far the process has come, if the line says so. */
    private double note(String line) {
        if (line.startsWith("at ")) {
            return Double.parseDouble(line.substring("at ".length()));
        }
        acknowledged.add(line);
        return -1;
    }

    private List<String> told(String what) {
        return acknowledged.stream()
                .filter(line -> line.startsWith(what + " "))
                .map(line -> line.substring(what.length() + 1))
                .toList();
    }

    private void assertNothingLost() throws IOException {
        try (Project project = Project.open(folder)) {
            assertThat(project.safety().check(done -> {})).isEmpty();
            assertThat(project.rounds().stream().map(round -> Integer.toString(round.number())))
                    .containsAll(told("trained"));
            for (String file : told("imported")) {
                assertThat(project.count(QueueQuery.ALL.fromSource(file))).isEqualTo(Victim.SAMPLES_A_FILE);
            }
            assertThat(project.browse().ids(QueueQuery.ALL))
                    .hasSize((int) project.status().samples());
        }
        try (Database database = Database.open(folder, false)) {
            LongStream.rangeClosed(1, Victim.LINES).forEach(id -> assertEditsKept(new Samples(database), id));
        }
        assertExportsWhole();
    }

    /** An edit that was stored but not yet acknowledged may lie between the others. */
    private void assertEditsKept(Samples samples, long id) {
        List<String> journal = new ArrayList<>();
        samples.forEachChange(id, change -> journal.add(Victim.hashOf(change.after())));
        List<String> edits = told("edited " + id);
        assertThat(journal.stream().filter(Set.copyOf(edits)::contains).toList())
                .isEqualTo(edits);
        if (!journal.isEmpty()) {
            assertThat(journal)
                    .as("the sample is as its last step left it")
                    .endsWith(Victim.hashOf(samples.get(id).annotation()));
        }
    }

    /** An export that was cut short is hidden, and any other has its data card, which is written last. */
    private void assertExportsWhole() throws IOException {
        try (Stream<Path> exports = Files.list(scratch.resolve("exports"))) {
            assertThat(exports.filter(out -> !out.getFileName().toString().startsWith(".")))
                    .allSatisfy(out -> assertThat(Files.readString(out.resolve("data-card.json"))
                                    .strip())
                            .endsWith("}"))
                    .extracting(out -> out.getFileName().toString())
                    .containsAll(told("exported"));
        }
    }
}
