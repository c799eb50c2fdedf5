package org.bihua.engine.strokecode;

/** How far a straight stroke is 横, 竖, 撇 and 捺, each from 0 to 1 (the paper's formulas 1 to 5). */
public record Memberships(double horizontal, double vertical, double leftFalling, double rightFalling) {
    private static final double HORIZONTAL_REACH = 30;
    private static final double VERTICAL_REACH = 10;
    private static final double DIAGONAL = 45;

    public static Memberships of(Point from, Point to) {
        double dx = to.x() - from.x();
        double angle = dx == 0 ? 90 : Math.toDegrees(Math.atan((to.y() - from.y()) / dx));
        return new Memberships(
                peak(angle, 0, HORIZONTAL_REACH),
                peak(Math.abs(angle), 90, VERTICAL_REACH),
                peak(angle, -DIAGONAL, DIAGONAL),
                peak(angle, DIAGONAL, DIAGONAL));
    }

    private static double peak(double angle, double centre, double reach) {
        return Math.max(0, 1 - Math.abs(angle - centre) / reach);
    }

    /** The type with the highest membership. */
    public ElementType strongest() {
        if (Math.max(horizontal, vertical) >= Math.max(leftFalling, rightFalling)) {
            return horizontal > vertical ? ElementType.HORIZONTAL : ElementType.VERTICAL;
        }
        return leftFalling > rightFalling ? ElementType.LEFT_FALLING : ElementType.RIGHT_FALLING;
    }
}
