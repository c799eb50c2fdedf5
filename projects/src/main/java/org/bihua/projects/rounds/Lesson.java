package org.bihua.projects.rounds;

import java.util.List;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.store.Snapshot;

/** The confirmed work in one sample, and the language that its lines are read in. */
record Lesson(LabelledSample sample, Language language) {
    static Lesson of(Snapshot.Heading heading, Snapshot.Work work) {
        List<LabelledLine> lines = work.annotation().lines().stream()
                .map(Lesson::confirmedIn)
                .filter(line -> !line.glyphs().isEmpty())
                .toList();
        return new Lesson(
                new LabelledSample(work.handwriting(), lines, heading.writer()),
                work.annotation().language());
    }

    private static LabelledLine confirmedIn(Line line) {
        List<LabelledGlyph> glyphs = line.glyphs().stream()
                .filter(AnnotatedGlyph::confirmed)
                .map(glyph -> new LabelledGlyph(glyph.region(), glyph.label()))
                .toList();
        return new LabelledLine(line.layout(), glyphs, line.confirmed());
    }
}
