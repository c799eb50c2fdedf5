package org.bihua.engine.decode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bihua.engine.network.Network;
import org.bihua.engine.network.Opinion;
import org.bihua.engine.network.Votes;
import org.bihua.engine.sample.Region;
import org.bihua.engine.segment.Line;
import org.bihua.engine.segment.Piece;
import org.bihua.engine.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The network's say on one line, kept true to what is known of it. The network votes by place and not by ink: where a
 * person has split its 明, it would go on saying 明 for either half.
 */
final class Hearing {
    /** Two regions that share this much of their ink are the same glyph to the network. */
    private static final double SAME_INK = 0.9;

    private final Network network;
    private final Evidence own;
    private final Cues weights;
    private final Line line;
    private final Map<Region, Votes> seenAlone = new HashMap<>();
    private @Nullable Showing last;

    /** The weights are for the model's own evidence and the network's together. */
    Hearing(Network network, Evidence own, Cues weights) {
        this.network = network;
        this.own = own;
        this.weights = weights;
        line = own.line();
    }

    /** The evidence for a search under these constraints, which must leave some ink. */
    Evidence under(Constraints constraints) {
        if (last == null || !last.noise.equals(constraints.noise())) {
            last = show(constraints.noise());
        }
        Showing showing = last;
        return showing.opinion
                .map(opinion -> {
                    Dispute dispute = disputeOf(showing, constraints);
                    return own.with(span -> votesOn(span, opinion, dispute), weights);
                })
                .orElse(own);
    }

    private Showing show(Region noise) {
        Optional<Opinion> opinion = line.isVertical()
                ? Opinion.onColumn(network, line, likelyGlyphs(own, noise))
                : Opinion.onRow(network, line, noise);
        return new Showing(
                noise,
                opinion,
                new Lazy<>(() -> likelyGlyphs(
                        own.with(span -> opinion.orElseThrow().between(span.start, span.end), weights), noise)));
    }

    private Dispute disputeOf(Showing showing, Constraints constraints) {
        List<Constraints.Cut> cuts = constraints.cutsIn(line.handwriting());
        List<Region> held = constraints.all(Constraints.Held.class).stream()
                .map(Constraints.Held::region)
                .toList();
        if (cuts.isEmpty() && held.isEmpty()) {
            return new Dispute(Region.EMPTY, List.of());
        }
        List<Region> broken = showing.glyphs.get().stream()
                .map(Piece::region)
                .filter(glyph -> cuts.stream().anyMatch(cut -> cut.parts(glyph))
                        || held.stream().anyMatch(fixed -> breaks(fixed, glyph)))
                .toList();
        Region taken = Region.unionOf(held);
        List<Region> remains = broken.stream().map(glyph -> glyph.minus(taken)).toList();
        return new Dispute(
                Region.unionOf(broken),
                Stream.concat(held.stream(), remains.stream()).toList());
    }

    /** A glance at a glyph alone takes a tenth as long as the line did, so only the likeliest glyphs get one. */
    private Votes votesOn(Span span, Opinion opinion, Dispute dispute) {
        Region ink = span.glyph.region();
        if (!isMuchOf(ink, dispute.ink)) {
            return opinion.between(span.start, span.end);
        }
        return span.heldLabel == null && dispute.likelyGlyphs.contains(ink)
                ? seenAlone.computeIfAbsent(ink, glyph -> Opinion.onGlyph(network, line.handwriting(), glyph))
                : Votes.ABSTENTION;
    }

    private static boolean breaks(Region fixed, Region glyph) {
        return isMuchOf(glyph, fixed)
                && fixed.intersection(glyph).size()
                        < SAME_INK * fixed.union(glyph).size();
    }

    /** Whether more than a few pixels of a glyph are among some ink. */
    private static boolean isMuchOf(Region glyph, Region ink) {
        return glyph.intersects(ink) && glyph.intersection(ink).size() > (1 - SAME_INK) * glyph.size();
    }

    private static List<Piece> likelyGlyphs(Evidence evidence, Region noise) {
        return Search.of(evidence, Constraints.none().noise(noise)).paths().get(0).stream()
                .map(node -> node.span.glyph)
                .toList();
    }

    /** What the network made of the line without some noise, and the glyphs that are read so if nothing is held. */
    private record Showing(Region noise, Optional<Opinion> opinion, Supplier<List<Piece>> glyphs) {}

    /** The ink of the glyphs that constraints have broken up, and the glyphs that have likely come of it. */
    private record Dispute(Region ink, List<Region> likelyGlyphs) {}
}
