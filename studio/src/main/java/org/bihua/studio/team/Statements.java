package org.bihua.studio.team;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;
import org.bihua.projects.teams.Disagreement;
import org.bihua.projects.teams.Subject;
import org.bihua.studio.session.Overview;
import org.bihua.studio.ui.Words;

/** What one side of a disagreement says, in words. */
final class Statements {
    private Statements() {}

    /** What is said of a glyph besides its label, and then who said it. */
    static List<String> of(AnnotatedGlyph glyph, Subject subject) {
        List<Part> parts = glyph.makeup().parts();
        Optional<List<String>> said =
                switch (subject) {
                    case PARTS ->
                        parts.stream()
                                .findFirst()
                                .map(first -> List.of(
                                        parts.stream().map(Part::name).collect(Collectors.joining(" + ")),
                                        nameOf(first.by())));
                    case CODE ->
                        Optional.ofNullable(glyph.makeup().coding())
                                .map(coding -> List.of(coding.spelling().toString(), nameOf(coding.by())));
                    case FLAG ->
                        Optional.ofNullable(glyph.flag())
                                .map(flag -> List.of(
                                        remarked(Words.key("review.flag", flag.kind()), flag.remark()),
                                        nameOf(flag.by())));
                    default -> Optional.of(List.of(standingOf(glyph)));
                };
        return said.orElse(List.of(Words.get("team.nothing-said")));
    }

    /** What is said of whole lines, or of the sample. */
    static List<String> of(Annotation annotation, Disagreement disagreement) {
        Stream<String> texts =
                disagreement.linesIn(annotation).stream().map(line -> textOf(line, disagreement.subject()));
        Stream<String> verdict =
                switch (disagreement.subject()) {
                    case LANGUAGE -> Stream.of(Words.get(Words.key("language", annotation.language())));
                    case REVIEW ->
                        Stream.ofNullable(annotation.review())
                                .flatMap(review -> Stream.of(
                                        remarked(Words.key("review.state", review.state()), review.remark()),
                                        nameOf(review.by())));
                    default -> Stream.empty();
                };
        return Stream.concat(verdict, texts).toList();
    }

    private static String textOf(Line line, Subject subject) {
        Transcript transcript = line.transcript();
        if (subject == Subject.LINES) {
            return Words.get(Words.key("team.layout", line.layout()), line.text());
        }
        return transcript == null || subject != Subject.TRANSCRIPT ? line.text() : transcript.text();
    }

    private static String standingOf(AnnotatedGlyph glyph) {
        Provenance confirmedBy = glyph.confirmedBy();
        if (confirmedBy != null) {
            return Words.get("team.confirmed-by", nameOf(confirmedBy));
        }
        return glyph.boundaryBy() instanceof Provenance.Person person
                ? Words.get("team.shaped-by", person.name())
                : Words.get("team.proposed-by", nameOf(glyph.labelBy()));
    }

    private static String remarked(String key, String remark) {
        return remark.isEmpty() ? Words.get(key) : Words.get("team.remarked", Words.get(key), remark);
    }

    private static String nameOf(Provenance by) {
        if (by instanceof Provenance.Person person) {
            return person.name();
        }
        if (by instanceof Provenance.Bulk bulk) {
            return Words.get("team.in-bulk", bulk.person().name());
        }
        return by instanceof Provenance.Import file
                ? file.file()
                : Overview.modelName(((Provenance.Model) by).version());
    }
}
