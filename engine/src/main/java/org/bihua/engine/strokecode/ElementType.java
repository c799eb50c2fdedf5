package org.bihua.engine.strokecode;

/** The four straight and five turning stroke elements (the paper's table 2). */
public enum ElementType {
    HORIZONTAL("横"),
    VERTICAL("竖"),
    LEFT_FALLING("撇"),
    RIGHT_FALLING("捺"),
    HORIZONTAL_TURN("横折"),
    VERTICAL_TURN("竖折"),
    LEFT_FALLING_TURN("撇折"),
    SLANTING_HOOK("斜钩"),
    CURVED_HOOK("弯钩");

    private final String chineseName;

    ElementType(String chineseName) {
        this.chineseName = chineseName;
    }

    /** The symbol in a code, from 1 to 9. */
    @SuppressWarnings("EnumOrdinal") // The constants stand in the order of their symbols.
    public int symbol() {
        return ordinal() + 1;
    }

    public String chineseName() {
        return chineseName;
    }

    /** The straight type that an element of this type starts with. */
    ElementType opening() {
        return switch (this) {
            case HORIZONTAL_TURN -> HORIZONTAL;
            case VERTICAL_TURN -> VERTICAL;
            case LEFT_FALLING_TURN -> LEFT_FALLING;
            case SLANTING_HOOK, CURVED_HOOK -> RIGHT_FALLING;
            default -> this;
        };
    }
}
