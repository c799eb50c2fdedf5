package org.bihua.engine.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Box;

/** A path seen from its head or its tail. A tail is the head of the path run backwards, so one matcher serves both. */
final class End {
    private final Position position;
    private final Chain chain;
    private final Chords chords;
    private final List<Chain> strokes;
    private final List<Box> boxes;

    /** Takes a path in writing order. */
    End(Chain path, Position position) {
        this.position = position;
        chain = path.seenFrom(position);
        chords = new Chords(chain);
        strokes = chain.strokes();
        boxes = strokes.stream().map(Chain::bounds).toList();
    }

    Position position() {
        return position;
    }

    Chords chords() {
        return chords;
    }

    boolean isLift(int segment) {
        return chain.get(segment).virtual();
    }

    int strokeCount() {
        return strokes.size();
    }

    /** The number of segments in the first strokes, but no more than it takes to cover a length. */
    int window(int strokeCount, double length) {
        int most = chain.segmentsIn(strokeCount);
        int count = 0;
        for (double left = length; count < most && (count == 0 || left > 0); count++) {
            left -= chain.get(count).length();
        }
        return count;
    }

    /** How many of the first strokes lie in an area. */
    int strokesWithin(Box area) {
        int count = 0;
        for (Box box : boxes) {
            if (!area.contains(box.x(), box.y()) || !area.contains(box.right(), box.bottom())) {
                break;
            }
            count++;
        }
        return count;
    }

    /** The first strokes in spatial order, unless they are written in it. */
    Optional<Chords> reordered(int strokeCount) {
        List<Integer> order = SpatialOrder.of(boxes.subList(0, strokeCount), position);
        return IntStream.range(0, strokeCount).allMatch(place -> order.get(place) == place)
                ? Optional.empty()
                : Optional.of(new Chords(
                        Chain.joining(order.stream().map(strokes::get).toList())));
    }
}
