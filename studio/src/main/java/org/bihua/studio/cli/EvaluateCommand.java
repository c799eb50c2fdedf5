package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.bihua.engine.classify.Method;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.projects.Project;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Member;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Evaluation;
import org.bihua.projects.evaluation.Examiner;
import org.bihua.projects.evaluation.GroundTruth;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.reports.Learned;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Scores the active models. It changes nothing in the project. */
@Command(name = "evaluate", description = "Scores the active models on the project's test split, or on labelled files.")
final class EvaluateCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path folder;

    @Parameters(index = "1..*", paramLabel = "PATH", description = "A labelled file, a folder or a zip.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--validation", description = "Score the validation split, not the test split.")
    private boolean validation;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "What a sample in PATH holds: char, line, overlaid, page or auto (the default).")
    private SampleKind kind = SampleKind.AUTO;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "What the lines in PATH say: general (the default), address or none.")
    private Language language = Language.GENERAL;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "best (the default), compact, mqdf, structural or code.")
    private Method method = Method.BEST;

    @Option(names = "--json", description = "Print one JSON object, with every writer, character and confused pair.")
    private boolean json;

    @Override
    public Integer call() {
        checkUsage();
        Console console = main.console();
        try (Project project = Project.open(folder)) {
            int model = project.modelVersion();
            Examiner examiner = new Examiner(
                    new Proposer(project.models(), model).recognizer().with(method));
            Split split = validation ? Split.VALIDATION : Split.TEST;
            if (paths.isEmpty()) {
                addSplit(project, split, examiner);
            } else {
                LabelledFiles.read(paths, kind, language, console, examiner::add);
            }
            Evaluation evaluation = examiner.finish();
            if (evaluation.isEmpty()) {
                throw new CommandException(paths.isEmpty() ? nothingIn(split) : "No labelled samples were found.");
            }
            String source = paths.isEmpty() ? EnumWord.of(split) : "files";
            console.result(
                    json ? EvaluationJson.of(model, source, evaluation) : EvaluationText.of(model, source, evaluation));
        }
        return console.exitCode();
    }

    private void checkUsage() {
        if (validation && !paths.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--validation takes no PATH");
        }
        if (paths.isEmpty() && (kind != SampleKind.AUTO || language != Language.GENERAL)) {
            throw new ParameterException(
                    spec.commandLine(), "--as and --language need a PATH: a project's samples have their own");
        }
    }

    private void addSplit(Project project, Split split, Examiner examiner) {
        Console console = main.console();
        Dataset present = project.datasets().present();
        Predicate<Member> learned = Learned.byActiveModel(project);
        List<Long> unseen = new ArrayList<>();
        AtomicInteger leftOut = new AtomicInteger();
        present.forEachMember(member -> {
            if (member.split() == split && member.confirmed() > 0) {
                if (learned.test(member)) {
                    leftOut.incrementAndGet();
                } else {
                    unseen.add(member.id());
                }
            }
        });
        if (leftOut.get() > 0) {
            console.say("Samples left out because the model learned them, for want of others: " + leftOut + ".");
        }
        AtomicInteger done = new AtomicInteger();
        present.forEach(unseen.stream().mapToLong(Long::longValue).toArray(), (member, sample) -> {
            console.progress("scoring", (double) done.getAndIncrement() / unseen.size());
            examiner.add(GroundTruth.of(
                    member.id(),
                    member.writer(),
                    sample.handwriting(),
                    member.annotation().forTraining()));
        });
    }

    private static String nothingIn(Split split) {
        return "The " + EnumWord.of(split) + " split has no confirmed sample that is new to the model."
                + " Confirm the work of more writers, or name labelled files.";
    }
}
