package org.bihua.engine.segment;

import java.util.List;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.Internal;

/** A line with its ground truth, to learn from. */
@Internal
public record KnownLine(Line line, List<LabelledGlyph> glyphs) {
    /** From a sample of one complete line. */
    public static KnownLine of(LabelledSample sample) {
        LabelledLine truth = sample.lines().get(0);
        return new KnownLine(new Line(sample.handwriting(), truth.unlabelled()), truth.glyphs());
    }

    /**
     * The boundaries between pieces that come closest to the true ones: glyph i has the pieces from entry i to entry
     * i + 1. A glyph that the pieces cannot set apart has none.
     */
    public int[] boundaries(List<Piece> pieces) {
        int[] owners = pieces.stream().mapToInt(this::ownerOf).toArray();
        int[] sizes = pieces.stream().mapToInt(piece -> piece.region().size()).toArray();
        int[] boundaries = new int[glyphs.size() + 1];
        for (int glyph = 1; glyph < glyphs.size(); glyph++) {
            long balance = 0;
            long best = 0;
            for (int piece = 0; piece < owners.length; piece++) {
                balance += owners[piece] < glyph ? sizes[piece] : -sizes[piece];
                if (balance > best) {
                    best = balance;
                    boundaries[glyph] = piece + 1;
                }
            }
        }
        boundaries[glyphs.size()] = pieces.size();
        return boundaries;
    }

    private int ownerOf(Piece piece) {
        int owner = 0;
        int most = 0;
        for (int i = 0; i < glyphs.size(); i++) {
            Region own = glyphs.get(i).region();
            int shared = own.intersects(piece.region())
                    ? own.intersection(piece.region()).size()
                    : 0;
            if (shared > most) {
                most = shared;
                owner = i;
            }
        }
        return owner;
    }
}
