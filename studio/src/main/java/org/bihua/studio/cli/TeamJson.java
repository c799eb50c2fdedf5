package org.bihua.studio.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.teams.Agreement;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.MergeReport;
import org.bihua.projects.teams.Side;
import org.bihua.projects.teams.Subject;
import org.bihua.projects.teams.Teams;

/** Merges and disagreements, as lines of JSON. */
final class TeamJson {
    private TeamJson() {}

    static String of(Path file, MergeReport report) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("file", file.toString())
                .put("person", report.handOut().person())
                .put("worked", report.worked())
                .put("changed", report.changed())
                .put("missing", report.missing())
                .put("disagreements", report.disagreements())
                .put("outdated", report.outdated());
        put(json.putObject("labels"), report.agreement().labels());
        put(json.putObject("boundaries"), report.agreement().boundaries());
        return json + "\n";
    }

    static String of(Disagreement disagreement, Teams teams) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", disagreement.id())
                .put("source", disagreement.origin().source())
                .put("index", disagreement.origin().index())
                .put("person", disagreement.person())
                .put("subject", EnumWord.of(disagreement.subject()));
        for (Side side : Side.values()) {
            teams.side(disagreement, side)
                    .ifPresent(sample -> put(json.putObject(EnumWord.of(side)), disagreement, sample));
        }
        return json + "\n";
    }

    private static void put(ObjectNode json, Agreement.Rate rate) {
        json.put("same", rate.same()).put("compared", rate.compared());
    }

    private static void put(ObjectNode json, Disagreement disagreement, Sample sample) {
        Annotation annotation = sample.annotation();
        ArrayNode lines = json.putArray("lines");
        disagreement.linesIn(annotation).forEach(line -> lines.add(line.text()));
        ArrayNode glyphs = json.putArray("glyphs");
        disagreement.glyphsIn(annotation).forEach(glyph -> put(glyphs.addObject(), glyph, sample.handwriting()));
        if (disagreement.subject() == Subject.LANGUAGE) {
            json.put("language", EnumWord.of(annotation.language()));
        }
        Optional.ofNullable(annotation.review()).ifPresent(review -> json.put("review", EnumWord.of(review.state()))
                .put("remark", review.remark()));
    }

    private static void put(ObjectNode json, AnnotatedGlyph glyph, Handwriting handwriting) {
        Box box = handwriting.boundsOf(glyph.region());
        json.put("label", glyph.label()).put("confirmed", glyph.confirmed());
        json.putArray("box")
                .add((float) box.x())
                .add((float) box.y())
                .add((float) box.width())
                .add((float) box.height());
        glyph.makeup().parts().forEach(part -> json.withArray("parts").add(part.name()));
        Optional.ofNullable(glyph.makeup().coding())
                .ifPresent(coding -> json.put("code", coding.spelling().toString()));
        Optional.ofNullable(glyph.flag())
                .ifPresent(flag -> json.put("flag", EnumWord.of(flag.kind())).put("remark", flag.remark()));
    }
}
