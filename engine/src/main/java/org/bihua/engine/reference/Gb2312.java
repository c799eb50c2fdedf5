package org.bihua.engine.reference;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.support.Internal;

/** The 6,763 hanzi of GB 2312, in its order. */
@Internal
public final class Gb2312 {
    private static final Charset CHARSET = Charset.forName("GB2312");

    private Gb2312() {}

    /** Level 1: the 3,755 in everyday use. */
    public static List<String> common() {
        return rows(0xB0, 0xD7);
    }

    /** Level 2: the other 3,008. */
    public static List<String> rare() {
        return rows(0xD8, 0xF7);
    }

    private static List<String> rows(int first, int last) {
        List<String> hanzi = new ArrayList<>();
        for (int row = first; row <= last; row++) {
            for (int cell = 0xA1; cell <= 0xFE; cell++) {
                hanzi.add(new String(new byte[] {(byte) row, (byte) cell}, CHARSET));
            }
        }
        hanzi.removeIf(label -> !Character.isIdeographic(label.codePointAt(0)));
        return hanzi;
    }
}
