package org.bihua.projects.formats.truth;

import java.util.List;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Origin;

/** The labels that came with a sample. */
public sealed interface Truth {
    Truth NONE = new None();

    /** There were none. */
    record None() implements Truth {}

    /** What the sample says, but not where: a string for each line of the text, and one at least. */
    record Text(List<String> lines) implements Truth {
        public Text {
            lines = List.copyOf(lines);
        }

        /**
         * Finds the ink of each line of the text, ready for aligning.
         *
         * @throws CannotFitException if the handwriting has another number of lines
         */
        public List<Line> placeIn(Handwriting handwriting, SampleKind kind) {
            return Truths.placed(lines, handwriting, kind);
        }
    }

    /** The sample's lines in reading order, one at least. No two share ink. */
    record Lines(List<Line> lines) implements Truth {
        public Lines {
            lines = List.copyOf(lines);
        }
    }

    /** All that a project knew of the sample, to be stored as it is. */
    record Whole(Annotation annotation, Origin origin) implements Truth {}

    /**
     * One line whose place is known.
     *
     * @param place its ink, which may hold more than its glyphs do
     * @param text what it says, or empty if that is not known
     * @param glyphs its glyphs in reading order, each with ink of its own; none if the file does not place them
     * @param unread the ink of each glyph, if the file places them but does not say what they are
     */
    record Line(TextLine place, String text, List<LabelledGlyph> glyphs, List<Region> unread) {
        public Line {
            glyphs = List.copyOf(glyphs);
            unread = List.copyOf(unread);
        }

        public Line(TextLine place, String text, List<LabelledGlyph> glyphs) {
            this(place, text, glyphs, List.of());
        }
    }
}
