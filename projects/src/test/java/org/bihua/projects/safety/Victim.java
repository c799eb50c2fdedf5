package org.bihua.projects.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.exports.ExportFormat;
import org.bihua.projects.exports.ExportOptions;
import org.bihua.projects.formats.Fixtures;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.store.AnnotationCodec;

/**
 * Works until it is killed, and prints a line for each call that has returned. Its arguments are a project, a scratch
 * folder, an {@link Activity} and a seed.
 */
final class Victim {
    /** The project's first samples, which are the ones that are edited. */
    static final int LINES = 4;

    static final String TEXT = "明天去北京";

    /** More than one transaction's worth. */
    static final int SAMPLES_A_FILE = 1100;

    private static final int PAUSE_MILLIS = 25;

    private final Path scratch;
    private final long seed;
    private final Random random;

    private Victim(Path scratch, long seed) {
        this.scratch = scratch;
        this.seed = seed;
        this.random = new Random(seed);
    }

    public static void main(String[] arguments) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> {
            problem.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        new Victim(Path.of(arguments[1]), Long.parseLong(arguments[3]))
                .work(Path.of(arguments[0]), Activity.valueOf(arguments[2]));
    }

    static String hashOf(Annotation annotation) {
        return UUID.nameUUIDFromBytes(AnnotationCodec.encode(annotation)).toString();
    }

    private void work(Path folder, Activity activity) throws IOException {
        // If the test itself has died, nobody would ever kill this process.
        for (int done = 0; activity == Activity.SESSIONS && !System.out.checkError(); done++) {
            try (Project project = Project.open(folder)) {
                edit(project);
                tell("at", done + 1);
            }
        }
        try (Project project = Project.open(folder)) {
            edit(project);
            if (activity != Activity.EDITS) {
                new Thread(() -> keepEditing(project)).start();
            }
            for (int done = 0; !System.out.checkError(); done++) {
                repeat(activity, project, done);
                tell("at", done + 1);
            }
        }
    }

    private void repeat(Activity activity, Project project, int done) throws IOException {
        DoubleConsumer progress = share -> tell("at", done + share);
        String name = seed + "-" + done;
        switch (activity) {
            case IMPORTS -> {
                Path file = Files.write(scratch.resolve(name + ".pot"), scribbles(new Random(name.hashCode())));
                project.importFiles(List.of(file), ImportOptions.DEFAULT, (at, share) -> progress.accept(share));
                tell("imported", file.getFileName());
            }
            case ROUNDS ->
                tell(
                        "trained",
                        project.train((stage, share) -> progress.accept(share)).number());
            case EXPORTS -> {
                Path out = scratch.resolve("exports").resolve(name);
                project.export(ExportOptions.of(ExportFormat.JSONL), out, progress);
                tell("exported", name);
            }
            default -> edit(project);
        }
    }

    private void keepEditing(Project project) {
        try {
            while (true) {
                edit(project);
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Each of these changes something, and leaves all confirmed, so that no round reads the sample again. */
    private void edit(Project project) {
        long id = 1L + random.nextInt(LINES);
        int glyph = random.nextInt(TEXT.length());
        String label = project.sample(id).annotation().glyphs().get(glyph).label();
        Edit edit = random.nextInt(4) == 0
                ? new Edit.Label(0, glyph, label.equals("北") ? "京" : "北")
                : new Edit.SetFlag(0, glyph, Flag.Kind.VARIANT, "remark " + random.nextLong());
        tell("edited", id + " " + hashOf(project.apply(id, edit).annotation()));
    }

    static byte[] scribbles(Random random) {
        return Fixtures.joined(
                Stream.generate(() -> Fixtures.pot("一", random.ints(8, 0, 1000).toArray()))
                        .limit(SAMPLES_A_FILE)
                        .toArray(byte[][]::new));
    }

    private static void tell(String what, Object detail) {
        System.out.print(what + " " + detail + "\n");
    }
}
