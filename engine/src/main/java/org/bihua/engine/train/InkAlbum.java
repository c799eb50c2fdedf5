package org.bihua.engine.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Bigram;
import org.bihua.engine.language.Language;
import org.bihua.engine.reference.GlyphKind;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;

/** Single hanzi of ink, kept by writer so that lines can be composed of them. It holds a bounded number. */
final class InkAlbum {
    private static final int MOST_WRITERS = 100;

    /** A writer needs so many hanzi for lines of them not to repeat themselves. */
    private static final int FEWEST_HANZI = 20;

    /** Only hanzi with this share of all text are kept: about the commonest 1,500. */
    private static final double LEAST_LOG_SHARE = Math.log(8e-5);

    /** The side of a hanzi, as a share of its square. */
    private static final double HANZI_SIZE = 0.85;

    private final Map<String, Page> pages = new LinkedHashMap<>();

    void add(String writer, String label, Ink ink, Region region) {
        Bigram bigram = Bigram.of(Language.GENERAL);
        if (GlyphKind.of(label) == GlyphKind.HANZI
                && bigram.logProbability(bigram.tokenOf(label)) > LEAST_LOG_SHARE
                && (pages.size() < MOST_WRITERS || pages.containsKey(writer))) {
            pages.computeIfAbsent(writer, key -> new Page()).add(label, Ink.of(ink.strokesOf(region)));
        }
    }

    List<Page> writers() {
        return pages.values().stream()
                .filter(page -> page.labels.size() >= FEWEST_HANZI)
                .toList();
    }

    /** One writer's hanzi. */
    static final class Page {
        private final Map<String, Ink> glyphs = new HashMap<>();
        private final List<String> labels = new ArrayList<>();
        private double summedSize;

        private void add(String label, Ink glyph) {
            Box box = glyph.extent();
            if (box.longerSide() > 0 && glyphs.putIfAbsent(label, glyph) == null) {
                labels.add(label);
                summedSize += (box.width() + box.height()) / 2;
            }
        }

        boolean has(String label) {
            return glyphs.containsKey(label);
        }

        String anyLabel(RandomGenerator random) {
            return labels.get(random.nextInt(labels.size()));
        }

        /** Centred in the unit square, and as large beside the writer's other hanzi as it was written. */
        List<Stroke> write(String label) {
            Ink glyph = Objects.requireNonNull(glyphs.get(label));
            Box box = glyph.extent();
            double usual = HANZI_SIZE * labels.size() / summedSize;
            // Glyphs from different pads or sittings may be on quite different scales.
            double scale = Math.max(0.6 / box.longerSide(), Math.min(1.2 / box.longerSide(), usual));
            return Curves.placed(glyph.strokes(), scale, 0.5 - scale * box.centreX(), 0.5 - scale * box.centreY());
        }
    }
}
