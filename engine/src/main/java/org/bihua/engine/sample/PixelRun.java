package org.bihua.engine.sample;

/** The pixels of one image row from {@code left} up to, but not including, {@code right}. */
public record PixelRun(int y, int left, int right) {
    public int length() {
        return right - left;
    }

    /** Whether a run in a neighbouring row meets this one, if only at a corner. */
    public boolean touches(PixelRun other) {
        return left <= other.right && other.left <= right;
    }
}
