package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.sample.Box;

/**
 * A form with the places of its dividers.
 *
 * @param cuts the x or y of the main divider, then of the first half's, then of the second half's, as far as they exist
 */
record Division(GlyphForm form, List<Double> cuts) {
    /** The part that the centre of an element lies in. */
    int partOf(Box element) {
        if (form == GlyphForm.F300) {
            return 0;
        }
        int half = form.split().centre(element) <= cuts.get(0) ? 0 : 1;
        Split split = form.splitOf(half);
        boolean second = split != Split.NONE && split.centre(element) > cutOf(half);
        return half * form.partsIn(0) + (second ? 1 : 0);
    }

    List<Divider> dividers(Box box) {
        if (form == GlyphForm.F300) {
            return List.of();
        }
        double cut = cuts.get(0);
        List<Box> halves = form.split() == Split.LEFT_RIGHT
                ? List.of(
                        Box.between(box.x(), box.y(), cut, box.bottom()),
                        Box.between(cut, box.y(), box.right(), box.bottom()))
                : List.of(
                        Box.between(box.x(), box.y(), box.right(), cut),
                        Box.between(box.x(), cut, box.right(), box.bottom()));
        List<Divider> dividers = new ArrayList<>(List.of(divider(form.split(), cut, box)));
        for (int half = 0; half < 2; half++) {
            if (form.splitOf(half) != Split.NONE) {
                dividers.add(divider(form.splitOf(half), cutOf(half), halves.get(half)));
            }
        }
        return List.copyOf(dividers);
    }

    private double cutOf(int half) {
        return cuts.get(half == 0 ? 1 : form.partsIn(0));
    }

    private static Divider divider(Split split, double cut, Box box) {
        return split == Split.LEFT_RIGHT
                ? new Divider(new Point(cut, box.y()), new Point(cut, box.bottom()), true)
                : new Divider(new Point(box.x(), cut), new Point(box.right(), cut), false);
    }
}
