package org.bihua.studio.makeup;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.strokecode.Analysis;

/** The element or the divider that is selected in the lens, by its index. */
record Target(Kind kind, int index) {
    static final Target NONE = new Target(Kind.NOTHING, 0);

    static Target element(int index) {
        return new Target(Kind.ELEMENT, index);
    }

    static Target divider(int index) {
        return new Target(Kind.DIVIDER, index);
    }

    /** The elements in their order, and then the dividers. */
    static List<Target> allIn(Analysis analysis) {
        return Stream.concat(
                        IntStream.range(0, analysis.elements().size()).mapToObj(Target::element),
                        IntStream.range(0, analysis.cuts().size()).mapToObj(Target::divider))
                .toList();
    }

    boolean isElementOf(Analysis analysis) {
        return kind == Kind.ELEMENT && index < analysis.elements().size();
    }

    boolean isDividerOf(Analysis analysis) {
        return kind == Kind.DIVIDER && index < analysis.cuts().size();
    }

    enum Kind {
        NOTHING,
        ELEMENT,
        DIVIDER
    }
}
