package org.bihua.engine.synth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;

/**
 * Moves a pen through a character's strokes as a hand does. Short moves take nearly as long as long ones, the hand's
 * inertia smooths the whole path in time, and in haste the pen stays down between strokes. So small details melt
 * into curves first, as they do in joined-up writing.
 */
final class Trajectory {
    private static final double TICKS_PER_SIDE = 10;
    private static final double ISOCHRONY = 0.6;
    private static final double LEAST_INERTIA = 0.1;
    private static final double INERTIA_OF_HASTE = 0.3;
    private static final double JOINING = 1.8;
    private static final double JOIN_REACH = 0.6;
    private static final double LIFT_PAUSE = 2;

    private final DoubleStream.Builder path = DoubleStream.builder();

    /** Bit i is set if the pen is in the air between tick i - 1 and tick i. */
    private final BitSet lifted = new BitSet();

    private int ticks;
    private double penX;
    private double penY;

    private Trajectory() {}

    static List<Stroke> of(List<Stroke> strokes, double haste, RandomGenerator random) {
        Trajectory trajectory = new Trajectory();
        for (Stroke stroke : strokes) {
            trajectory.approach(stroke, haste, random);
            for (int i = 1; i < stroke.size(); i++) {
                trajectory.moveTo(stroke.x(i), stroke.y(i), 0);
            }
        }
        double inertia = LEAST_INERTIA + INERTIA_OF_HASTE * haste * random.nextDouble(0.5, 1.5);
        return trajectory.strokes(smoothed(trajectory.path.build().toArray(), inertia));
    }

    private void approach(Stroke stroke, double haste, RandomGenerator random) {
        if (ticks == 0) {
            tick(stroke.x(0), stroke.y(0));
        } else if (random.nextDouble()
                < JOINING * haste * Math.exp(-distanceTo(stroke.x(0), stroke.y(0)) / JOIN_REACH)) {
            moveTo(stroke.x(0), stroke.y(0), 0);
        } else {
            int from = ticks;
            moveTo(stroke.x(0), stroke.y(0), LIFT_PAUSE);
            lifted.set(from, ticks);
        }
    }

    private double distanceTo(double x, double y) {
        return Math.sqrt((x - penX) * (x - penX) + (y - penY) * (y - penY));
    }

    /** With a pause, the move starts and ends slowly. */
    private void moveTo(double x, double y, double pause) {
        int steps = (int) Math.ceil(pause + TICKS_PER_SIDE * Math.pow(distanceTo(x, y), ISOCHRONY));
        double fromX = penX;
        double fromY = penY;
        for (int step = 1; step <= steps; step++) {
            double time = (double) step / steps;
            double along = pause > 0 ? time * time * (3 - 2 * time) : time;
            tick(fromX + along * (x - fromX), fromY + along * (y - fromY));
        }
    }

    private void tick(double x, double y) {
        penX = x;
        penY = y;
        path.add(x).add(y);
        ticks++;
    }

    private static double[] smoothed(double[] xy, double inertia) {
        int reach = (int) Math.ceil(2.5 * inertia);
        double[] smooth = new double[xy.length];
        double total = 0;
        for (int offset = -reach; offset <= reach; offset++) {
            double weight = Math.exp(-offset * offset / (2 * inertia * inertia));
            total += weight;
            for (int i = 0; i < xy.length; i += 2) {
                int source = Math.max(0, Math.min(xy.length - 2, i + 2 * offset));
                smooth[i] += weight * xy[source];
                smooth[i + 1] += weight * xy[source + 1];
            }
        }
        for (int i = 0; i < xy.length; i++) {
            smooth[i] /= total;
        }
        return smooth;
    }

    private List<Stroke> strokes(double[] xy) {
        List<Stroke> strokes = new ArrayList<>();
        for (int from = 0; from < ticks; ) {
            int lift = lifted.nextSetBit(from + 1);
            int to = lift < 0 ? ticks : lift;
            strokes.add(Curves.through(Arrays.copyOfRange(xy, 2 * from, 2 * to)));
            from = lift < 0 ? ticks : Math.max(to, lifted.nextClearBit(lift) - 1);
        }
        return strokes;
    }
}
