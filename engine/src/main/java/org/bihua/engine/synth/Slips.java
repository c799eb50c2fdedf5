package org.bihua.engine.synth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.Form;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;

/** The ways in which a writer's strokes miss their reference form. Lengths are shares of the glyph's square. */
final class Slips {
    private static final double SHIFT = 0.008;
    private static final double TURN = 0.09;
    private static final double STRETCH = 0.2;
    private static final double WOBBLE = 0.032;
    private static final double PART_SHIFT = 0.005;
    private static final double PART_STRETCH = 0.1;
    private static final double NEW_PART = 0.25;
    private static final double SWAP = 0.07;
    private static final double DROP = 0.06;
    private static final double SHORT = 0.25;
    private static final double UNHOOK = 0.3;
    private static final double HOOK = 0.12;
    private static final double SHRINK = -0.1;
    private static final double SYMBOL_WOBBLE = 0.025;

    private Slips() {}

    static List<Stroke> ofHanzi(Form form, double haste, RandomGenerator random) {
        List<Stroke> strokes = new ArrayList<>();
        List<Stroke> part = new ArrayList<>();
        for (Stroke stroke : form.strokes()) {
            if (!part.isEmpty() && random.nextDouble() < NEW_PART) {
                strokes.addAll(movedTogether(part, random));
                part.clear();
            }
            boolean crowded = strokes.size() + part.size() > 3 && form.strokes().size() > 7;
            if (!crowded || stroke.length() > SHORT || random.nextDouble() >= DROP * haste) {
                part.add(moved(wobbled(unhooked(stroke, random), WOBBLE, random), 1, -SHRINK * haste, random));
            }
        }
        strokes.addAll(movedTogether(part, random));
        for (int i = 1; i < strokes.size(); i++) {
            if (random.nextDouble() < SWAP) {
                Collections.swap(strokes, i - 1, i);
            }
        }
        return strokes;
    }

    static List<Stroke> ofSymbol(Form form, RandomGenerator random) {
        double size = form.bounds().longerSide();
        return form.strokes().stream()
                .map(stroke -> moved(rounded(wobbled(stroke, SYMBOL_WOBBLE * size, random)), size, 0, random))
                .toList();
    }

    private static Stroke unhooked(Stroke stroke, RandomGenerator random) {
        int size = stroke.size();
        boolean hooked = size > 2 && stroke.slice(size - 2, size).length() < Math.min(HOOK, stroke.length() / 4);
        return hooked && random.nextDouble() < UNHOOK ? stroke.slice(0, size - 1) : stroke;
    }

    private static Stroke wobbled(Stroke stroke, double wobble, RandomGenerator random) {
        double spread = Math.min(wobble, 0.3 * stroke.length() / stroke.size());
        return Curves.mapped(
                stroke, (x, y) -> x + spread * random.nextGaussian(), (x, y) -> y + spread * random.nextGaussian());
    }

    /** Cuts each corner a little. */
    private static Stroke rounded(Stroke stroke) {
        DoubleStream.Builder xy = DoubleStream.builder().add(stroke.x(0)).add(stroke.y(0));
        for (int i = 1; i < stroke.size() - 1; i++) {
            for (int neighbour : new int[] {i - 1, i + 1}) {
                xy.add(0.85 * stroke.x(i) + 0.15 * stroke.x(neighbour))
                        .add(0.85 * stroke.y(i) + 0.15 * stroke.y(neighbour));
            }
        }
        int last = stroke.size() - 1;
        return Curves.through(xy.add(stroke.x(last)).add(stroke.y(last)).build().toArray());
    }

    /** Shifts, turns and stretches a stroke about its middle. Short strokes turn more. */
    private static Stroke moved(Stroke stroke, double size, double growth, RandomGenerator random) {
        int last = stroke.size() - 1;
        double middleX = (stroke.x(0) + stroke.x(last)) / 2.0;
        double middleY = (stroke.y(0) + stroke.y(last)) / 2.0;
        double freedom = Math.min(2, Math.sqrt(0.3 * size / (stroke.length() + Float.MIN_NORMAL)));
        double angle = random.nextGaussian(0, TURN * freedom);
        double scale = Math.exp(random.nextGaussian(growth, STRETCH * freedom));
        double cos = scale * Math.cos(angle);
        double sin = scale * Math.sin(angle);
        double newX = random.nextGaussian(middleX, SHIFT * size);
        double newY = random.nextGaussian(middleY, SHIFT * size);
        return Curves.mapped(
                stroke,
                (x, y) -> newX + cos * (x - middleX) - sin * (y - middleY),
                (x, y) -> newY + sin * (x - middleX) + cos * (y - middleY));
    }

    private static List<Stroke> movedTogether(List<Stroke> part, RandomGenerator random) {
        Box box = Ink.of(part).extent();
        double newX = random.nextGaussian(box.centreX(), PART_SHIFT);
        double newY = random.nextGaussian(box.centreY(), PART_SHIFT);
        double scaleX = Math.exp(random.nextGaussian(0, PART_STRETCH));
        double scaleY = Math.exp(random.nextGaussian(0, PART_STRETCH));
        return part.stream()
                .map(stroke -> Curves.mapped(
                        stroke,
                        (x, y) -> newX + scaleX * (x - box.centreX()),
                        (x, y) -> newY + scaleY * (y - box.centreY())))
                .toList();
    }
}
