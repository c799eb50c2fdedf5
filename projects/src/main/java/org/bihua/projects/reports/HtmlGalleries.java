package org.bihua.projects.reports;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.mark;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import j2html.tags.specialized.ATag;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.projects.evaluation.Spot;

/** The samples behind a report's figures. Links open them without a script, and each picture is in the file once. */
final class HtmlGalleries {
    private static final int MOST_CHARACTERS = 60;
    private static final int MOST_LINES = 12;
    /** No element has this id, so a link to it closes a gallery and leaves the page where it is. */
    private static final String CLOSED = "#closed";

    private final RoundReport report;
    private final Wording words;
    private final List<DomContent> galleries = new ArrayList<>();
    private final List<DomContent> pictures = new ArrayList<>();
    private final Map<Place, String> pictureIds = new HashMap<>();

    HtmlGalleries(RoundReport report, Wording words) {
        this.report = report;
        this.words = words;
    }

    /** Adds a gallery, and returns the address that opens it. */
    String add(Evidence evidence, String scope) {
        List<Exhibit> exhibits = report.exhibits(evidence, 0, evidence.hasLines() ? MOST_LINES : MOST_CHARACTERS);
        String id = "samples-" + galleries.size();
        int all = evidence.excerpts().size();
        galleries.add(div(
                        closing()
                                .withClass("backdrop")
                                .attr("aria-hidden", "true")
                                .withTabindex(-1),
                        div(
                                        header(h2(evidence.title()), closing().withText(words.get("close"))),
                                        p(scope + " · " + evidence.count(words)).withClass("muted"),
                                        div(each(exhibits, this::exhibit)).withClass("exhibits"),
                                        iff(
                                                exhibits.size() < all,
                                                p(words.get("first-of", exhibits.size(), all))
                                                        .withClass("muted")))
                                .withClass("sheet"))
                .withClass("gallery")
                .withId(id));
        return "#" + id;
    }

    DomContent render() {
        return each(tag("svg").withClass("pictures").with(tag("defs").with(pictures)), div().with(galleries));
    }

    private static ATag closing() {
        return a().withHref(CLOSED);
    }

    private DomContent exhibit(Exhibit exhibit) {
        Drawing drawing = exhibit.drawing();
        boolean line = exhibit.line().task().lines();
        String picture = pictureIds.computeIfAbsent(
                new Place(exhibit.line().sample(), exhibit.line().spot()), place -> define(drawing));
        return figure(
                        Svg.canvas(drawing.width(), drawing.height())
                                .with(
                                        each(exhibit.marks(), box -> Svg.rect("marked", box)),
                                        tag("use").attr("href", "#" + picture),
                                        each(exhibit.cuts(), box -> Svg.rect("cut", box))),
                        figcaption(each(exhibit.texts(), this::caption)))
                .withClass(line ? "line" : "character")
                .withTitle(exhibit.origin(words));
    }

    private DomContent caption(Exhibit.Text caption) {
        return each(
                small(words.name(caption.role())),
                span(each(caption.runs(), run -> run.marked() ? mark(run.text()) : text(run.text()))));
    }

    private String define(Drawing drawing) {
        String id = "picture-" + pictures.size();
        pictures.add(drawing.png()
                .<DomContent>map(png -> tag("image")
                        .withId(id)
                        .attr("width", Svg.number(drawing.width()))
                        .attr("height", Svg.number(drawing.height()))
                        .attr(
                                "href",
                                "data:image/png;base64," + Base64.getEncoder().encodeToString(png)))
                .orElseGet(() -> tag("path").withId(id).attr("d", drawing.strokes())));
        return id;
    }

    private record Place(long sample, Spot spot) {}
}
