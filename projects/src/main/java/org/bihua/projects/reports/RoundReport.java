package org.bihua.projects.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.WholeFile;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.Dataset;
import org.bihua.projects.datasets.Datasets;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Excerpt;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Scorecard;
import org.bihua.projects.evaluation.Scorecards;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.evaluation.Trial;
import org.bihua.projects.rounds.Comparison;
import org.bihua.projects.rounds.HeldOut;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundDetails;
import org.bihua.projects.store.ProjectException;
import org.bihua.projects.store.QueueQuery;

/** All that is known of one round. Only {@link #needs}, {@link #exhibits} and {@link #write} go back to the project. */
public final class RoundReport {
    private static final int MOST_NEEDS = 200;
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)\\.html?$");

    private final Project project;
    private final Round round;
    private final Optional<RoundDetails> details;
    private final Curves curves;
    private final Scorecard card;
    private final Optional<String> damage;

    private RoundReport(Project project, Round round, Optional<Scorecard> card, Optional<String> damage) {
        this.project = project;
        this.round = round;
        this.card = card.orElse(new Scorecard(Trial.NONE, Trial.NONE));
        this.damage = damage;
        details = project.shelf().detailsOf(round.number());
        curves = new Curves(project.rounds(), new Scorecards(project.folder()));
    }

    /** A round whose outcomes are missing or damaged still has its totals. */
    public static RoundReport of(Project project, Round round) {
        Optional<Scorecard> card;
        try {
            card = new Scorecards(project.folder()).find(round.number());
        } catch (ProjectException damaged) {
            return new RoundReport(project, round, Optional.empty(), Optional.ofNullable(damaged.getMessage()));
        }
        return new RoundReport(project, round, card, Optional.empty());
    }

    public Round round() {
        return round;
    }

    /** Whether it has outcomes, and not only {@link #totals}. */
    public boolean detailed() {
        return !card.tasks().isEmpty();
    }

    /** Why its outcomes cannot be read, if they are there and damaged. */
    public Optional<String> damage() {
        return damage;
    }

    public List<Task> tasks() {
        return detailed()
                ? card.tasks()
                : round.comparisons().stream()
                        .map(totals -> Curves.taskOf(totals.measure()))
                        .sorted()
                        .toList();
    }

    public List<Split> splitsWith(Task task) {
        return card.splitsWith(task);
    }

    /** In a project that is too small to judge, what stands for validation is no such thing. */
    public String nameOf(Split split, Wording words) {
        return round.heldOut() == HeldOut.NOTHING ? words.get("split.learned") : words.name(split);
    }

    public List<Fact> facts(Wording words) {
        return Fact.of(round, details, words);
    }

    /** What a reader must know before trusting the figures. */
    public List<String> caveats(Wording words) {
        List<String> caveats = new ArrayList<>();
        if (round.heldOut() != HeldOut.WRITERS) {
            caveats.add(words.get(round.heldOut() == HeldOut.NOTHING ? "caveat.too-small" : "caveat.same-writers"));
        }
        if (!detailed()) {
            caveats.add(damage.orElseGet(() -> words.get("caveat.totals")));
        }
        return caveats;
    }

    /** A row of headings, and a row for each measure that the round was judged by. */
    public List<List<String>> totals(Wording words) {
        List<String> headings =
                List.of("", words.get("column.before"), words.get("column.after"), words.get("column.glyphs"));
        return Stream.concat(Stream.of(headings), round.comparisons().stream().map(each -> rowOf(each, words)))
                .toList();
    }

    public Findings findings(Task task, Split split, Wording words) {
        return Findings.of(card.on(split).of(task), task, words);
    }

    /** What the figures were measured on, and what their changes are counted from. */
    public String explain(Findings findings, Wording words) {
        return words.get("sentences", findings.extent(), words.get("changes", words.model(round.baseline())));
    }

    public String describe(Findings.Trend trend, Wording words) {
        return words.name(trend, words.model(round.baseline()));
    }

    /** Across all rounds, the later ones too. */
    public Curve curve(Task task, Metric metric) {
        return curves.of(task, metric, Integer.MAX_VALUE);
    }

    /** The characters that most need labels, as the project stands now. */
    public Table needs(Medium medium, Wording words) {
        Trial validation = card.validation().of(medium);
        List<LabelNeed> needs =
                LabelNeed.ranked(project.proof().characters(QueueQuery.ALL.on(medium)), validation.model());
        return new Breakdowns(validation, words)
                .needs(needs.stream().limit(MOST_NEEDS).toList());
    }

    /** Some of the samples behind a figure, from the version that the round was scored on. */
    public List<Exhibit> exhibits(Evidence evidence, int offset, int limit) {
        List<Excerpt> wanted =
                evidence.excerpts().stream().skip(offset).limit(limit).toList();
        Datasets datasets = project.datasets();
        Dataset scored = details.map(known -> datasets.open(known.version())).orElseGet(datasets::present);
        Map<Long, Sample> samples = new HashMap<>();
        scored.forEach(
                wanted.stream()
                        .mapToLong(each -> each.line().sample())
                        .distinct()
                        .toArray(),
                (member, sample) -> samples.put(sample.id(), sample));
        return wanted.stream()
                .flatMap(each -> Stream.ofNullable(samples.get(each.line().sample()))
                        .map(sample -> new Exhibit(each, evidence.boundariesGiven(), sample)))
                .toList();
    }

    public Path usualFile() {
        return new Scorecards(project.folder()).folder().resolve("round-" + round.number() + ".html");
    }

    /** Writes the HTML report, whole or not at all. It replaces no file but a web page. */
    public void write(Path file, Wording words) {
        String name =
                String.valueOf(project.folder().toAbsolutePath().normalize().getFileName());
        byte[] page = new HtmlReport(this, words).render(name).getBytes(UTF_8);
        try {
            if (Files.exists(file) && !WEB_PAGE.matcher(file.toString()).find()) {
                throw new IOException(
                        Files.isDirectory(file) ? "it is a folder" : "it exists, and is not an .html file");
            }
            Files.createDirectories(file.toAbsolutePath().getParent());
            WholeFile.write(file, out -> out.write(page));
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    Curve curveSoFar(Task task, Metric metric) {
        return curves.of(task, metric, round.number());
    }

    List<Medium> media() {
        return card.tasks().stream().map(Task::medium).distinct().toList();
    }

    private static List<String> rowOf(Comparison totals, Wording words) {
        Task task = Curves.taskOf(totals.measure());
        return List.of(
                words.name(task) + " · " + words.name(task.headline()),
                Wording.percent(totals.shareBefore()),
                Wording.percent(totals.shareAfter()),
                words.get("number", totals.characters()));
    }
}
