package org.bihua.engine.strokecode;

/** Symbols packed four bits each, the first one highest, so that hexadecimal reads as the code does. */
final class Symbols {
    static final int GROUP = 4;
    static final int GROUPS = 4;
    static final int WHOLE_CAPACITY = 10;
    static final int BITS = 4;
    static final int MASK = 0xF;
    static final int RADIX = 16;

    private static final int GROUP_MASK = 0xFFFF;
    private static final int ID_MARK = 0xA;
    private static final long LOW_BITS = 0x1111_1111_1111_1111L;

    private Symbols() {}

    static int group(long elements, int group) {
        return (int) (elements >>> shiftOf(group)) & GROUP_MASK;
    }

    static long withGroup(long elements, int group, int symbols) {
        return (elements & ~((long) GROUP_MASK << shiftOf(group))) | ((long) symbols << shiftOf(group));
    }

    private static int shiftOf(int group) {
        return (GROUPS - 1 - group) * GROUP * BITS;
    }

    /** One of a number of packed symbols, from 0. */
    static int at(long symbols, int index, int count) {
        return (int) (symbols >>> ((count - 1 - index) * BITS)) & MASK;
    }

    static boolean isId(int group) {
        return at(group, 0, GROUP) == ID_MARK;
    }

    /** One bit for each symbol that is not 0. */
    static long nonZero(long symbols) {
        long pairs = symbols | (symbols >>> 2);
        return (pairs | (pairs >>> 1)) & LOW_BITS;
    }

    static int differences(long one, long other) {
        return Long.bitCount(nonZero(one ^ other));
    }

    static String text(long symbols, int count) {
        String digits = Long.toHexString(symbols);
        return "0".repeat(count - digits.length()) + digits;
    }
}
