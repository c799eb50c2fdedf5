package org.bihua.projects.reports;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.body;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.document;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.i;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.style;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bihua.projects.reports.HtmlCurve.styleOf;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.projects.datasets.Split;
import org.bihua.projects.evaluation.Fate;
import org.bihua.projects.evaluation.Metric;
import org.bihua.projects.evaluation.Task;
import org.bihua.projects.rounds.HeldOut;

/** A round as one HTML page that has no script and loads nothing. All text goes through j2html, which escapes it. */
final class HtmlReport {
    private static final String NOTHING_FROM_OUTSIDE = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
    private static final int MOST_ROWS = 10;

    private final RoundReport report;
    private final Wording words;
    private final HtmlGalleries galleries;
    private final List<DomContent> summary = new ArrayList<>();

    HtmlReport(RoundReport report, Wording words) {
        this.report = report;
        this.words = words;
        galleries = new HtmlGalleries(report, words);
    }

    String render(String project) {
        String heading =
                words.get("title", project, String.valueOf(report.round().number()));
        // The tasks come first, because they fill the summary and the galleries.
        List<DomContent> tasks = report.tasks().stream().map(this::task).toList();
        List<DomContent> needs = report.media().stream()
                .map(medium -> listing(report.needs(medium, words), words.name(medium), true))
                .toList();
        return document(html(
                        head(
                                meta().withCharset("utf-8"),
                                meta().attr("http-equiv", "Content-Security-Policy")
                                        .withContent(NOTHING_FROM_OUTSIDE),
                                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                title(heading),
                                style(rawHtml(styleSheet()))),
                        body(
                                main(
                                        h1(heading),
                                        p(words.verdict(report.round())).withClass("verdict"),
                                        each(report.caveats(words), text -> p(text).withClass("caveat")),
                                        dl(each(report.facts(words), fact -> div(dt(fact.name()), dd(fact.value()))))
                                                .withClass("facts"),
                                        report.detailed() ? summary() : totals(),
                                        div().with(tasks),
                                        iff(
                                                !needs.isEmpty(),
                                                section(
                                                        h2(words.get("needs")),
                                                        div().withClass("panels")
                                                                .with(needs))),
                                        iff(report.detailed(), notes())),
                                galleries.render()))
                .withLang(words.locale().toLanguageTag()));
    }

    private DomContent summary() {
        return div(
                        table(tr(
                                        th().attr("colspan", 2),
                                        th(words.get("column.glyphs")).withClass("number"),
                                        each(List.of(Metric.values()), metric -> th(words.name(metric))
                                                .withClass("number"))))
                                .with(summary),
                        iff(
                                report.round().heldOut() != HeldOut.NOTHING,
                                p(words.get("summary.hint")).withClass("muted")))
                .withClass("panel summary");
    }

    private DomContent totals() {
        List<List<String>> rows = report.totals(words);
        return div(table(
                        tr(each(rows.get(0), heading -> th(heading))),
                        each(rows.subList(1, rows.size()), row -> tr(each(row, cell -> td(cell))))))
                .withClass("panel summary");
    }

    private DomContent task(Task task) {
        Curve curve = report.curveSoFar(task, task.headline());
        return section(
                        h2(words.name(task)),
                        div(
                                        h4(words.get("curve") + " · " + words.name(curve.metric())),
                                        p(each(curve.splits(), split -> span(words.name(split))
                                                .withClass("legend " + styleOf(split)))),
                                        new HtmlCurve(curve, words).render(),
                                        p(curve.hint(words)).withClass("muted"))
                                .withClass("panel"),
                        each(report.splitsWith(task), split -> findings(task, split)))
                .withId(styleOf(task));
    }

    private DomContent findings(Task task, Split split) {
        Findings findings = report.findings(task, split, words);
        String scope = words.name(task) + " · " + report.nameOf(split, words);
        List<String> links = findings.figures().stream()
                .map(figure -> galleries.add(figure.misses(), scope))
                .toList();
        summary.add(summaryRow(task, split, findings, links));
        return each(
                h3(scope),
                p(report.explain(findings, words)).withClass("muted"),
                div(each(IntStream.range(0, links.size())
                                .mapToObj(index -> tile(findings.figures().get(index), links.get(index)))))
                        .withClass("tiles"),
                div(errors(findings, scope), each(findings.tables(), table -> listing(table, scope, false)))
                        .withClass("panels"));
    }

    private DomContent summaryRow(Task task, Split split, Findings findings, List<String> links) {
        List<Metric> present =
                findings.figures().stream().map(Findings.Figure::metric).toList();
        return tr(
                th(a(words.name(task)).withHref("#" + styleOf(task))),
                td(report.nameOf(split, words)),
                td(words.get("number", findings.glyphs())).withClass("number"),
                each(Stream.of(Metric.values()).map(present::indexOf).map(index -> {
                    if (index < 0) {
                        return td();
                    }
                    Findings.Figure figure = findings.figures().get(index);
                    return td(a(b(figure.value()), small(figure.interval())).withHref(links.get(index)))
                            .withClass("number");
                })));
    }

    private DomContent tile(Findings.Figure figure, String link) {
        return a(
                        span(words.name(figure.metric())).withClass("muted"),
                        b(figure.value()),
                        span(figure.interval()).withClass("muted"),
                        span(figure.change())
                                .withClass("change " + styleOf(figure.trend()))
                                .withTitle(report.describe(figure.trend(), words)))
                .withClass("tile")
                .withHref(link);
    }

    private DomContent errors(Findings findings, String scope) {
        return div(
                        h4(words.get("errors")),
                        p(words.get("errors.hint", words.model(report.round().baseline())))
                                .withClass("muted"),
                        each(findings.causes(), cause -> a(
                                        span(words.name(cause.fate())),
                                        span(cause.shares()),
                                        bar("before", cause.before() / findings.largestCause()),
                                        bar("after", cause.share() / findings.largestCause()))
                                .withClass("cause")
                                .withHref(galleries.add(cause.errors(), scope))),
                        div(change("fixed", findings.fixed(), scope), change("broken", findings.broken(), scope))
                                .withClass("tiles"))
                .withClass("panel");
    }

    private static DomContent bar(String style, double length) {
        return i().withClass(style).withStyle("width:" + Svg.number(100 * length) + "%");
    }

    private DomContent change(String key, Evidence evidence, String scope) {
        return a(span(words.get(key)).withClass("muted"), b(words.get("number", evidence.glyphs())))
                .withClass("tile")
                .withHref(galleries.add(evidence, scope));
    }

    private DomContent listing(Table table, String scope, boolean titledByScope) {
        List<Table.Row> rows = table.rows().stream().limit(MOST_ROWS).toList();
        return div(
                        h4(titledByScope ? scope : table.title()),
                        p(table.hint()).withClass("muted"),
                        rows.isEmpty()
                                ? p(words.get("none"))
                                : table(
                                        tr(each(table.columns(), column -> th(column.heading())
                                                .withClass(styleOf(column.kind())))),
                                        each(rows, row -> row(table, row, scope))),
                        iff(
                                rows.size() < table.rows().size(),
                                p(words.get(
                                                "first-of",
                                                rows.size(),
                                                table.rows().size()))
                                        .withClass("muted")))
                .withClass("panel");
    }

    private DomContent row(Table table, Table.Row row, String scope) {
        String link = galleries.add(row.evidence().get(), scope);
        return tr(each(row.cells(), (index, cell) -> td(a(cell.text()).withHref(link))
                .withClass(styleOf(table.columns().get(index).kind()))));
    }

    private DomContent notes() {
        List<Enum<?>> terms = new ArrayList<>(List.of(Metric.values()));
        terms.addAll(List.of(Fate.SEGMENTATION_ERROR, Fate.CLASSIFIER_ERROR, Split.VALIDATION, Split.TEST));
        return section(
                h2(words.get("notes")),
                dl(each(terms, term -> each(dt(words.name(term)), dd(words.meaning(term)))))
                        .withClass("notes"),
                p(words.get("notes.intervals")),
                p(words.get("notes.pictures")));
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
