package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bihua.engine.language.Language;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.store.QueueEntry;
import org.bihua.projects.store.Step;

/** How many actions it takes to make lines right. Arguments: a set of lines, their language, [a project]. */
public final class AnnotatorBenchmark {
    private AnnotatorBenchmark() {}

    public static void main(String[] args) throws IOException {
        DevSet set = new DevSet(Path.of(args[0]));
        Language language = Language.valueOf(args[1].toUpperCase(Locale.ROOT));
        try (ScratchProject scratch =
                args.length > 2 ? ScratchProject.copyOf(Path.of(args[2])) : ScratchProject.empty()) {
            Project project = scratch.project();
            Annotator helped = new Annotator(project, true);
            Annotator unhelped = new Annotator(project, false);
            int characters = 0;
            for (QueueEntry entry : set.addTo(scratch, language)) {
                Sample sample = project.sample(entry.id());
                List<TrueGlyph> truth = TrueGlyph.of(sample, set);
                Step start = project.nextUndo().orElseThrow();
                for (Annotator annotator : List.of(helped, unhelped)) {
                    annotator.finish(sample, truth);
                    while (!project.nextUndo().orElseThrow().equals(start)) {
                        project.undo();
                    }
                }
                characters += truth.size();
            }
            System.out.printf(Locale.ROOT, "Actions for each 100 of %,d characters%n", characters);
            report("With re-decoding", helped, characters);
            report("Without", unhelped, characters);
        }
    }

    private static void report(String name, Annotator annotator, int characters) {
        System.out.printf(
                Locale.ROOT, "%-17s %5.2f %s%n", name, 100.0 * annotator.actions() / characters, annotator.made());
    }
}
