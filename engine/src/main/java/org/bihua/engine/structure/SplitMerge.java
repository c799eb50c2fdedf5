package org.bihua.engine.structure;

/**
 * Matches a template with the start of an input by dynamic programming. Neighbours on either side may merge into their
 * chord, and merging on one side is splitting on the other. The constants are costs for each unit of length.
 */
final class SplitMerge {
    private static final float PLACE = 1.0f;
    private static final float INPUT_DETOUR = 0.75f;
    private static final float TEMPLATE_DETOUR = 2.2f;
    private static final float EXTRA = 1.2f;
    private static final float MISSING = 2.6f;
    private static final float LIFTED_STROKE = 2.5f;

    /** Low, since this is all that joined-up writing does. */
    private static final float DRAWN_LIFT = 0.2f;

    /** Added to a segment's length, so that the place of a dot matters too. */
    private static final float DOT = 0.1f;

    private SplitMerge() {}

    /** The cost of the whole template against each number of the input's first segments, up to a window. */
    static float[] costsByEnd(Chords input, int window, Chords template, Work work) {
        float[][] table = new float[template.size() + 1][window + 1];
        for (int i = 1; i <= window; i++) {
            table[0][i] = table[0][i - 1] + EXTRA * input.endingAt(i - 1)[0].length();
        }
        for (int j = 1; j <= template.size(); j++) {
            Chords.Chord[] expected = template.endingAt(j - 1);
            float missing = MISSING * expected[0].length();
            table[j][0] = table[j - 1][0] + missing;
            for (int i = 1; i <= window; i++) {
                Chords.Chord[] written = input.endingAt(i - 1);
                float best = Math.min(table[j - 1][i] + missing, table[j][i - 1] + EXTRA * written[0].length());
                for (int merged = 0; merged < written.length; merged++) {
                    best = cheaper(best, table[j - 1][i - 1 - merged], written[merged], expected[0], work);
                }
                for (int merged = 1; merged < expected.length; merged++) {
                    best = cheaper(best, table[j - 1 - merged][i - 1], written[0], expected[merged], work);
                }
                table[j][i] = best;
            }
        }
        return table[template.size()];
    }

    private static float cheaper(float best, float before, Chords.Chord written, Chords.Chord expected, Work work) {
        float cost = before + INPUT_DETOUR * written.detour() + TEMPLATE_DETOUR * expected.detour();
        if (cost >= best) {
            return best;
        }
        work.add(1);
        float length = (written.length() + expected.length()) / 2;
        float lift = written.lifted() - expected.lifted();
        cost += Segment.norm(written.dx() - expected.dx(), written.dy() - expected.dy())
                + PLACE * (length + DOT) * Segment.norm(written.x() - expected.x(), written.y() - expected.y())
                + length * (lift > 0 ? LIFTED_STROKE * lift : -DRAWN_LIFT * lift);
        return Math.min(cost, best);
    }
}
