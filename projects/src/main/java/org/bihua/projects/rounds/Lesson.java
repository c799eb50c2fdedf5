package org.bihua.projects.rounds;

import java.util.List;
import org.bihua.engine.Models;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.datasets.Member;

/** A sample's confirmed work as training sees it: without what flags and reviews keep out. */
final class Lesson {
    private Lesson() {}

    static LabelledSample of(Member member, Sample sample) {
        List<LabelledLine> lines = member.annotation().forTraining().lines().stream()
                .map(Lesson::confirmedIn)
                .filter(line -> !line.glyphs().isEmpty())
                .toList();
        return new LabelledSample(sample.handwriting(), lines, member.writer());
    }

    static List<AnnotatedGlyph> glyphsOf(Member member) {
        return member.annotation().forTraining().glyphs().stream()
                .filter(AnnotatedGlyph::confirmed)
                .toList();
    }

    static boolean knows(Models models, Medium medium, String label) {
        return models.of(medium).classifier().typeOf(label).isPresent();
    }

    private static LabelledLine confirmedIn(Line line) {
        List<LabelledGlyph> glyphs = line.glyphs().stream()
                .filter(AnnotatedGlyph::confirmed)
                .map(glyph -> new LabelledGlyph(glyph.region(), glyph.label()))
                .toList();
        return new LabelledLine(line.layout(), glyphs, line.confirmed());
    }
}
