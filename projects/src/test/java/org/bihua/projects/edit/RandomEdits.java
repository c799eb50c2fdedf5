package org.bihua.projects.edit;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.Project;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.history.GlyphVersion;

/** Makes up edits of every kind, as a careless person might. Some make no sense, and are refused. */
final class RandomEdits {
    private final Project project;
    private final Random random;

    RandomEdits(Project project, Random random) {
        this.project = project;
        this.random = random;
    }

    Edit of(Sample sample) {
        int line = random.nextInt(sample.lines().size());
        Line chosen = sample.lines().get(line);
        int glyph = random.nextInt(Math.max(1, chosen.glyphs().size()));
        Handwriting handwriting = sample.handwriting();
        Region own = chosen.glyphs().isEmpty()
                ? chosen.region()
                : chosen.glyphs().get(glyph).region();
        Region some = band(handwriting, handwriting.writing());
        List<Supplier<Edit>> edits = List.of(
                () -> new Edit.MoveBoundary(line, glyph, band(handwriting, own)),
                () -> new Edit.Cut(line, glyph, band(handwriting, own)),
                () -> new Edit.Join(line, glyph),
                () -> new Edit.MoveInk(line, glyph, some),
                () -> new Edit.AddGlyph(line, some),
                () -> new Edit.Delete(line, glyph),
                () -> new Edit.SetAside(some),
                () -> new Edit.TakeBack(handwriting.writing()),
                () -> new Edit.Label(line, glyph, oneOf("北", "𠮷", "ab")),
                () -> new Edit.ConfirmGlyph(line, glyph),
                () -> new Edit.ConfirmLine(line),
                Edit.ConfirmSample::new,
                () -> new Edit.Unconfirm(line, glyph),
                () -> new Edit.Transcribe(line, oneOf(chosen.text(), chosen.text() + "一", "明天见", "")),
                () -> project.readings(sample, line, 4).stream()
                        .<Edit>map(reading -> new Edit.TakeReading(line, reading))
                        .reduce(new Edit.ReadAgain(line), (earlier, later) -> later),
                () -> new Edit.ReadAgain(line),
                () -> new Edit.NamePart(line, glyph, oneOf("日", "月"), band(handwriting, own)),
                () -> new Edit.RemovePart(line, glyph, 0),
                () -> new Edit.DismissPart(line, glyph),
                () -> new Edit.ResetParts(line, glyph),
                () -> new Edit.SetAnalysis(line, glyph, Analysis.of(handwriting, own)),
                () -> new Edit.TypeCode(line, glyph, StrokeCode.parse("099 133 9999 0000 9998 0000")),
                () -> new Edit.ResetCode(line, glyph),
                () -> new Edit.SetFlag(line, glyph, oneOf(Flag.Kind.values()), ""),
                () -> new Edit.RemoveFlag(line, glyph),
                () -> oneOf(new Edit.Submit(), new Edit.Accept(), new Edit.Return("请再看看")),
                () -> chosen.glyphs().isEmpty() ? new Edit.Submit() : restoration(new PlacedGlyph(sample, line, glyph)),
                () -> new Edit.AddLine(some, oneOf(Layout.values())),
                () -> new Edit.SplitLine(line, some),
                () -> new Edit.JoinLines(line),
                () -> new Edit.MoveLine(line, 0),
                () -> new Edit.SetLayout(line, oneOf(Layout.values())),
                () -> new Edit.SetKind(oneOf(SampleKind.values())),
                () -> new Edit.SetLanguage(oneOf(Language.values())));
        return edits.get(random.nextInt(edits.size())).get();
    }

    private Edit restoration(PlacedGlyph glyph) {
        List<GlyphVersion> versions = project.history().of(glyph);
        return versions.get(random.nextInt(versions.size())).restore();
    }

    /** The ink in an upright strip, which goes through strokes and glyphs alike. */
    private Region band(Handwriting handwriting, Region region) {
        Box box = handwriting.boundsOf(region);
        double centre = box.centreX() + (random.nextDouble() - 0.5) * box.width();
        double reach = random.nextDouble() * box.width() / 4;
        return handwriting.select(region, (x, y) -> Math.abs(x - centre) <= reach);
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
