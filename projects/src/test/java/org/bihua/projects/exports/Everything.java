package org.bihua.projects.exports;

import java.time.Instant;
import java.util.List;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.annotation.Transcript;

/** A sample in which every field that a sample can have is in use. */
public final class Everything {
    private static final Provenance.Person ANN =
            new Provenance.Person("安 \"Ann\"", Instant.parse("2025-01-31T08:00:00.123Z"));

    private Everything() {}

    public static Sample inInk() {
        Ink ink = Ink.of(List.of(
                Stroke.of(0, 30, 60, 30),
                Stroke.of(30, 0, 30, 60),
                Stroke.of(100.1f, -0f, 1.6e2f, 60.5f),
                Stroke.of(300, 300),
                Stroke.of(0, 200, 50, 200)));
        Region cross = ink.regionOf(0, 2);
        Coding coding = new Coding(Analysis.of(ink, cross), StrokeCode.parse("111 300 1200 0000 0000 0000"), ANN);
        AnnotatedGlyph described = new AnnotatedGlyph(
                cross,
                "十",
                List.of(new Candidate("十", 0.7f), new Candidate("ѧ", 1e-9f)),
                false,
                new Provenance.Import("in/a.xml"),
                ANN,
                new Provenance.Bulk(ANN, 0.95f),
                new Makeup(List.of(new Part("一", ink.regionOf(0), ANN)), ANN, coding),
                new Flag(Flag.Kind.VARIANT, "a\nb \uFEFF\uFFFD\u001A\u00A0\u200B\\ 𠮷", ANN));
        Provenance model = new Provenance.Model(3);
        Provenance both = new Provenance.Model(3, "a network");
        AnnotatedGlyph guessed = new AnnotatedGlyph(ink.regionOf(2), "丶", List.of(), true, both, model, null);
        List<Line> lines = List.of(
                new Line(ink.regionOf(0, 4), Layout.VERTICAL, List.of(described, guessed), new Transcript("十丶", ANN)),
                new Line(ink.regionOf(4), Layout.CHARACTER, List.of(), null));
        Review review = new Review(Review.State.RETURNED, "再看看", ANN);
        return new Sample(
                0,
                new Origin("in/a.inkml", 7, "12 王", true),
                ink,
                new Annotation(lines, ink.regionOf(3), Language.ADDRESS, review));
    }
}
