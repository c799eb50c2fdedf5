package org.bihua.projects.formats.truth;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Shares an image's ink among outlines. Outlines may overlap, but each pixel gets one owner at most. */
public final class InkShares {
    private final Scan scan;
    private final List<Outline> outlines;
    private final List<Region> claims;
    private final List<Region> shares;

    private InkShares(Scan scan, Region available, List<Outline> outlines) {
        this.scan = scan;
        this.outlines = outlines;
        BitSet ink = new BitSet();
        available.forEach(ink::set);
        claims = outlines.stream()
                .map(outline -> outline.select(ink, scan.image()))
                .toList();
        shares = new ArrayList<>(claims);
    }

    /** The ink of each outline, in their order. */
    public static List<Region> of(Scan scan, Region available, List<Outline> outlines) {
        InkShares sharing = new InkShares(scan, available, outlines);
        BitSet claimed = new BitSet();
        BitSet contested = new BitSet();
        sharing.claims.forEach(claim -> claim.forEach(pixel -> (claimed.get(pixel) ? contested : claimed).set(pixel)));
        for (Region blob : scan.marksOf(Region.of(claimed))) {
            Region disputed = blob.filter(contested::get);
            if (!disputed.isEmpty()) {
                sharing.settle(blob, disputed);
            }
        }
        IntStream.range(0, outlines.size())
                .filter(i -> sharing.shares.get(i).isEmpty())
                .forEach(sharing::feed);
        return sharing.shares;
    }

    /** A narrow glyph that touches a wider one, and lies inside its outline, has lost all its ink so far. */
    private void feed(int starved) {
        Region claim = claims.get(starved);
        if (shares.stream()
                .noneMatch(share -> !share.isEmpty() && share.minus(claim).isEmpty())) {
            shares.replaceAll(share -> share.minus(claim));
            shares.set(starved, claim);
        }
    }

    /** A blob that fits in an outline stays whole. One that does not is glyphs that touch, and is split. */
    private void settle(Region blob, Region disputed) {
        List<Integer> rivals = IntStream.range(0, claims.size())
                .filter(i -> claims.get(i).intersects(disputed))
                .boxed()
                .toList();
        List<Integer> holders =
                rivals.stream().filter(i -> blob.minus(claims.get(i)).isEmpty()).toList();
        if (!holders.isEmpty()) {
            Box box = scan.boundsOf(blob);
            int owner = Collections.min(
                    holders, Comparator.comparingDouble(i -> offCentre(i, box.centreX(), box.centreY())));
            rivals.stream()
                    .filter(i -> i != owner)
                    .forEach(i -> shares.set(i, shares.get(i).minus(blob)));
            return;
        }
        Map<Integer, Integer> owners = grow(blob, disputed, rivals);
        disputed.forEach(pixel -> owners.computeIfAbsent(pixel, unreached -> rivals.stream()
                .filter(i -> claims.get(i).contains(pixel))
                .min(Comparator.comparingDouble(i -> offCentre(i, scan.x(pixel), scan.y(pixel))))
                .orElseThrow()));
        for (Integer rival : rivals) {
            shares.set(rival, shares.get(rival).minus(disputed.filter(pixel -> !rival.equals(owners.get(pixel)))));
        }
    }

    /** Each rival's own ink spreads along the strokes into the disputed pixels, all at the same speed. */
    private Map<Integer, Integer> grow(Region blob, Region disputed, List<Integer> rivals) {
        record Step(int pixel, int owner) {}
        Queue<Step> front = new ArrayDeque<>();
        for (int rival : rivals) {
            claims.get(rival).intersection(blob).minus(disputed).forEach(pixel -> front.add(new Step(pixel, rival)));
        }
        int width = scan.image().width();
        int[] neighbours = {-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1};
        Map<Integer, Integer> owners = new HashMap<>();
        for (Step step = front.poll(); step != null; step = front.poll()) {
            for (int offset : neighbours) {
                int next = step.pixel + offset;
                if (disputed.contains(next)
                        && claims.get(step.owner).contains(next)
                        && owners.putIfAbsent(next, step.owner) == null) {
                    front.add(new Step(next, step.owner));
                }
            }
        }
        return owners;
    }

    private double offCentre(int outline, double x, double y) {
        Box box = outlines.get(outline).box();
        return Math.hypot((x - box.centreX()) / box.width(), (y - box.centreY()) / box.height());
    }
}
