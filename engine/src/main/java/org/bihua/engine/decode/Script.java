package org.bihua.engine.decode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.reference.Labels;
import org.jspecify.annotations.Nullable;

/**
 * The labels that constraints demand at places in the reading. The search counts glyphs only as far as it has to:
 * all places after the last demand are one slot.
 */
final class Script {
    private final Map<Integer, String> labels = new HashMap<>();
    private final int lastSlot;
    private final boolean complete;

    Script(Constraints constraints) {
        List<List<String>> transcripts = constraints.all(Constraints.Transcript.class).stream()
                .map(transcript -> Labels.of(transcript.text()))
                .toList();
        complete = !transcripts.isEmpty();
        List<String> transcript = complete ? transcripts.get(transcripts.size() - 1) : List.of();
        for (int slot = 0; slot < transcript.size(); slot++) {
            labels.put(slot, transcript.get(slot));
        }
        for (Constraints.LabelAt demand : constraints.all(Constraints.LabelAt.class)) {
            if (demand.index() < 0 || (complete && demand.index() >= transcript.size())) {
                throw new CannotFitException("the line has no glyph " + demand.index());
            }
            labels.put(demand.index(), demand.label());
        }
        lastSlot = labels.keySet().stream().mapToInt(slot -> slot + 1).max().orElse(0);
    }

    /** Whether every glyph's label is given. */
    boolean isComplete() {
        return complete;
    }

    /** How many glyphs the line has at least. */
    int length() {
        return lastSlot;
    }

    /** For a line without writing. */
    void requireNone() {
        if (lastSlot > 0) {
            throw new CannotFitException("there is no writing for the text");
        }
    }

    int slotAfter(int slot) {
        return Math.min(slot + 1, lastSlot);
    }

    @Nullable
    String labelAt(int slot) {
        return labels.get(slot);
    }

    /** Whether a glyph in this slot can be followed by some number of glyphs in this range. */
    boolean canFinish(int slot, int fewest, int most) {
        int missing = lastSlot - 1 - slot;
        return missing <= most && (!complete || missing >= fewest);
    }
}
