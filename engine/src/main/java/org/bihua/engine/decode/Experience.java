package org.bihua.engine.decode;

import org.bihua.engine.classify.CharacterClass;

/** How much real handwriting a model has learned from: 0 for the starter, and 1 if it knows the common hanzi well. */
final class Experience {
    /** A class counts half with so many glyphs. */
    private static final double HALF_KNOWN = 15;

    private static final double COMMON_CLASSES = 3000;

    /** A file of format 1 keeps no counts, but its handicaps fall short of 1 by this times what a class has to learn. */
    private static final double FIRST_HEAD_START = 0.08;

    private Experience() {}

    static double of(MediumModel model) {
        double known = model.histories().isEmpty()
                ? model.classifier().classes().stream()
                        .mapToDouble(Experience::shownByHandicap)
                        .sum()
                : model.histories().stream()
                        .mapToDouble(history -> history.glyphs() / (history.glyphs() + HALF_KNOWN))
                        .sum();
        return Math.min(1, known / COMMON_CLASSES);
    }

    private static double shownByHandicap(CharacterClass known) {
        boolean ofStarter = known.handicap() == 1;
        return ofStarter ? 0 : Math.max(0, 1 - (1 - known.handicap()) / FIRST_HEAD_START);
    }
}
