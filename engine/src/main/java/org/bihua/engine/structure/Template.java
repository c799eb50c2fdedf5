package org.bihua.engine.structure;

import java.io.IOException;
import java.util.Optional;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** One way to write a sub-structure, in its glyph's square. */
final class Template {
    /** The search for a part's end stops at this multiple of the template's length. */
    private static final float REACH = 1.6f;

    /** Strokes taken beyond the template's number, for a pen that skips or a stroke written in two. */
    private static final int SPARE_STROKES = 1;

    /** Added to the length that a cost is divided by, since a short template is weaker evidence either way. */
    private static final float LEAST_LENGTH = 1.0f;

    private static final float REORDERING = 0.03f;

    /** How far outside the template's box a stroke may lie and still be put in order with the part's. */
    private static final float MARGIN = 0.15f;

    private final Chain chain;
    private final float length;
    private final Box area;
    private final End end;
    private final Chords inSpatialOrder;

    /** Takes the part's path in writing order. */
    Template(Position position, Chain chain) {
        this.chain = chain;
        length = chain.length();
        Box box = chain.bounds();
        area = Box.between(box.x() - MARGIN, box.y() - MARGIN, box.right() + MARGIN, box.bottom() + MARGIN);
        end = new End(chain, position);
        inSpatialOrder = end.reordered(end.strokeCount()).orElse(end.chords());
    }

    /** A template of a part as someone wrote it, if it is the unbroken start or end of its glyph. */
    static Optional<Template> written(Ink ink, Region glyph, Region part) {
        Region rest = glyph.minus(part);
        if (rest.isEmpty() || part.isEmpty() || !part.minus(glyph).isEmpty()) {
            return Optional.empty();
        }
        boolean head = part.last() < rest.first();
        return head || rest.last() < part.first()
                ? Optional.of(new Template(
                        head ? Position.HEAD : Position.TAIL, Chain.of(ink, part, Square.around(ink.strokesOf(glyph)))))
                : Optional.empty();
    }

    /** Looks for the template at its end of a glyph, in writing order and in spatial order. */
    Finding findIn(Ends glyph, Work work) {
        End input = glyph.at(end.position());
        Finding written = inWritingOrder(input, work);
        return input.reordered(Math.min(end.strokeCount(), input.strokesWithin(area)))
                .map(ordered -> {
                    float cost = SplitMerge.costsByEnd(ordered, ordered.size(), inSpatialOrder, work)[ordered.size()];
                    return new Finding(end.position(), cost / (length + LEAST_LENGTH) + REORDERING, ordered.size());
                })
                .filter(ordered -> ordered.cost() < written.cost())
                .orElse(written);
    }

    /** Joined-up strokes bring too much into the window, so the part ends at the last segment that finds a partner. */
    private Finding inWritingOrder(End input, Work work) {
        int window = input.window(end.strokeCount() + SPARE_STROKES, REACH * length);
        float[] costs = SplitMerge.costsByEnd(input.chords(), window, end.chords(), work);
        int best = 1;
        for (int count = 2; count <= window; count++) {
            if (costs[count] < costs[best] && !input.isLift(count - 1)) {
                best = count;
            }
        }
        return new Finding(end.position(), costs[best] / (length + LEAST_LENGTH), best);
    }

    static Template read(BinaryInput in) throws IOException {
        return new Template(Position.valueOf(in.readUTF()), Chain.read(in));
    }

    void write(BinaryOutput out) throws IOException {
        out.writeUTF(end.position().name());
        chain.write(out);
    }
}
