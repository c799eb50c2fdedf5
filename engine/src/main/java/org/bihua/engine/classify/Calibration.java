package org.bihua.engine.classify;

import java.io.IOException;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;

/**
 * Turns a distance into the log odds of its class. The odds fall as a power of the distance,
 * not exponentially, since real handwriting has heavier tails than a Gaussian.
 *
 * @param sharpness that power
 * @param horizon the distance at which the likeliest class is as likely as "none of these"
 */
@Internal
public record Calibration(double sharpness, double horizon) {
    /** Added to a distance, so that a sample which equals its prototype is not infinitely likely. */
    private static final double LEAST_DISTANCE = 10;

    private static final double FOLLOWING = 0.7;

    /**
     * The log odds of "none of these", given those of the likeliest class. They follow it most of the way: a sample
     * that is far from every class is more often written oddly than it is something else.
     */
    public static double logOddsOfNone(double likeliest) {
        return FOLLOWING * likeliest;
    }

    public double logOdds(double distance) {
        return sharpness * closeness(distance);
    }

    /** Above 0 within the horizon, and below 0 beyond it. */
    double closeness(double distance) {
        return Math.log(horizon / (distance + LEAST_DISTANCE));
    }

    static Calibration read(BinaryInput in) throws IOException {
        return new Calibration(in.readDouble(), in.readDouble());
    }

    void write(BinaryOutput out) throws IOException {
        out.writeDouble(sharpness);
        out.writeDouble(horizon);
    }
}
