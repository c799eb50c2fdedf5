package org.bihua.projects.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.bihua.engine.audit.BoxCheck;
import org.bihua.engine.audit.Misfit;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Sample;
import org.bihua.projects.imports.ImportOptions;
import org.bihua.projects.store.QueueEntry;

/** How often right and wrong boxes are reported. Arguments: files of rows with labelled glyphs. */
public final class BoxesBenchmark {
    private final Rate right = new Rate("right boxes");
    private final Rate halved = new Rate("hanzi that lost their right half");
    private final Rate doubled = new Rate("hanzi that took the next one too");

    private BoxesBenchmark() {}

    public static void main(String[] args) throws IOException {
        BoxesBenchmark benchmark = new BoxesBenchmark();
        try (ScratchProject scratch = ScratchProject.empty()) {
            for (QueueEntry entry :
                    scratch.add(Arrays.stream(args).map(Path::of).toList(), ImportOptions.DEFAULT)) {
                benchmark.measure(scratch.project().sample(entry.id()));
            }
        }
        List.of(benchmark.right, benchmark.halved, benchmark.doubled).forEach(Rate::print);
    }

    private void measure(Sample sample) {
        Handwriting handwriting = sample.handwriting();
        List<LabelledGlyph> glyphs = sample.annotation().glyphs().stream()
                .map(glyph -> new LabelledGlyph(glyph.region(), glyph.label()))
                .toList();
        for (int i = 0; i < glyphs.size(); i++) {
            Region own = glyphs.get(i).region();
            right.count(reported(handwriting, glyphs, i, 1, own));
            if (isHanzi(glyphs, i)) {
                double middle = handwriting.boundsOf(own).centreX();
                halved.count(reported(handwriting, glyphs, i, 1, handwriting.select(own, (x, y) -> x <= middle)));
                if (isHanzi(glyphs, i + 1)) {
                    doubled.count(reported(
                            handwriting,
                            glyphs,
                            i,
                            2,
                            own.union(glyphs.get(i + 1).region())));
                }
            }
        }
    }

    /** Whether a glyph is reported when it has this ink, in the place of {@code count} glyphs. */
    private static boolean reported(Handwriting handwriting, List<LabelledGlyph> line, int at, int count, Region ink) {
        List<LabelledGlyph> glyphs = new ArrayList<>(line);
        glyphs.subList(at, at + count).clear();
        glyphs.add(at, new LabelledGlyph(ink, line.get(at).label()));
        return BoxCheck.of(handwriting, Layout.HORIZONTAL, glyphs).stream()
                .map(Misfit::glyph)
                .anyMatch(glyph -> glyph == at);
    }

    private static boolean isHanzi(List<LabelledGlyph> glyphs, int index) {
        return index < glyphs.size() && GlyphKind.of(glyphs.get(index).label()) == GlyphKind.HANZI;
    }

    private static final class Rate {
        private final String name;
        private int tried;
        private int reported;

        Rate(String name) {
            this.name = name;
        }

        void count(boolean wasReported) {
            tried++;
            reported += wasReported ? 1 : 0;
        }

        void print() {
            System.out.printf(Locale.ROOT, "%5.1f%% of %,d %s%n", 100.0 * reported / tried, tried, name);
        }
    }
}
