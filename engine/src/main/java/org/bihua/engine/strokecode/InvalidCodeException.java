package org.bihua.engine.strokecode;

/** Text that is not a stroke code. The message gives the position and the reason. */
public final class InvalidCodeException extends IllegalArgumentException {
    private final int position;
    private final Reason reason;

    InvalidCodeException(int index, Reason reason) {
        super("position " + (index + 1) + ": " + reason.text);
        this.position = index + 1;
        this.reason = reason;
    }

    /** The first symbol that is wrong or missing, from 1. Spaces do not count. */
    public int position() {
        return position;
    }

    public Reason reason() {
        return reason;
    }

    /** What is wrong, for a caller that words it in another language. */
    public enum Reason {
        TOO_SHORT("a code has 22 symbols, and this one ends early"),
        TOO_LONG("a code has 22 symbols, and this one goes on"),
        NOT_A_DIGIT("a digit belongs here; only the id of a sub-structure starts with a"),
        UNKNOWN_FORM("the form is one of 133 131 132 123 121 122 233 231 232 213 211 212 300"),
        ELEMENT_AFTER_END("an element cannot follow the 0 or the id that ends its part"),
        OUTSIDE_FORM("the form has no element here, so this is 0"),
        UNKNOWN_SUB_STRUCTURE("no sub-structure has this id");

        private final String text;

        Reason(String text) {
            this.text = text;
        }
    }
}
