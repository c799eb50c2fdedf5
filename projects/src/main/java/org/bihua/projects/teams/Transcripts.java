package org.bihua.projects.teams;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Transcript;

/** Keeps transcripts in step with the labels of a merge, as the edit of a label does. */
final class Transcripts {
    private Transcripts() {}

    /** A line's transcript, with the labels that the merged work gives its glyphs. */
    static Optional<Transcript> following(Line line, Work work) {
        Optional<Transcript> transcript = Optional.ofNullable(line.transcript());
        if (!isFollowed(line)) {
            return transcript;
        }
        String text = line.glyphs().stream()
                .map(glyph -> work.on(glyph.region()).label().orElse(glyph.label()))
                .collect(Collectors.joining());
        return transcript.map(given -> new Transcript(text, given.by()));
    }

    /** Whether the merged work would overwrite a character that a person has typed since the base. */
    static boolean isContradicted(Line line, Optional<Line> base, Work work) {
        Transcript transcript = line.transcript();
        if (transcript == null || !isFollowed(line) || !(transcript.by() instanceof Provenance.Person)) {
            return false;
        }
        List<String> given =
                base.map(Line::transcript).map(Transcript::characters).orElse(List.of());
        return IntStream.range(0, line.glyphs().size()).anyMatch(place -> {
            AnnotatedGlyph glyph = line.glyphs().get(place);
            boolean typed =
                    given.size() != line.glyphs().size() || !given.get(place).equals(glyph.label());
            return typed
                    && !glyph.confirmed()
                    && !work.on(glyph.region()).label().orElse(glyph.label()).equals(glyph.label());
        });
    }

    /** Whether the text holds the labels that people have given, in their order. */
    static boolean fits(Line line, Work work) {
        Transcript transcript = line.transcript();
        if (transcript == null) {
            return true;
        }
        int from = 0;
        for (AnnotatedGlyph glyph : line.glyphs()) {
            String label = work.on(glyph.region()).label().orElse("");
            int found = transcript.text().indexOf(label, from);
            if (found < 0) {
                return false;
            }
            from = found + label.length();
        }
        return !line.confirmed() || transcript.text().equals(line.text());
    }

    private static boolean isFollowed(Line line) {
        Transcript transcript = line.transcript();
        return transcript != null && transcript.text().equals(line.text());
    }
}
