package org.bihua.engine.strokecode;

import java.io.IOException;
import java.util.Objects;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/**
 * What tells a character from others with its code: in 未, element 2 is shorter than element 3.
 *
 * @param first the number of an element, from 1, in the order of the whole glyph
 */
public record Contrast(String character, int first, Relation relation, int second) {
    private static final int MAX_ELEMENT = 99;

    public Contrast {
        CodeDictionary.checkCharacter(character);
        Objects.requireNonNull(relation);
        if (Math.min(first, second) < 1 || Math.max(first, second) > MAX_ELEMENT) {
            throw new IllegalArgumentException("elements are numbered from 1 to " + MAX_ELEMENT);
        }
        if (first == second) {
            throw new IllegalArgumentException("element " + first + " cannot be compared with itself");
        }
    }

    /**
     * How clearly the relation holds in a glyph, as a share of the glyph's size: negative if the opposite holds, and
     * 0 if the glyph lacks one of the elements.
     */
    public double marginIn(Analysis glyph) {
        if (Math.max(first, second) > glyph.elements().size()) {
            return 0;
        }
        Element one = glyph.elements().get(first - 1);
        Element other = glyph.elements().get(second - 1);
        double margin =
                switch (relation) {
                    case LONGER -> one.length() - other.length();
                    case SHORTER -> other.length() - one.length();
                    case HIGHER -> other.bounds().centreY() - one.bounds().centreY();
                    case LOWER -> one.bounds().centreY() - other.bounds().centreY();
                };
        return margin / Tolerances.sizeOf(glyph.box());
    }

    static Contrast read(BinaryInput in) throws IOException {
        return new Contrast(in.readUTF(), in.readByte(), Relation.valueOf(in.readUTF()), in.readByte());
    }

    void write(BinaryOutput out) throws IOException {
        out.writeUTF(character);
        out.writeByte(first);
        out.writeUTF(relation.name());
        out.writeByte(second);
    }

    /** How the first element compares with the second. */
    public enum Relation {
        LONGER,
        SHORTER,
        HIGHER,
        LOWER
    }
}
