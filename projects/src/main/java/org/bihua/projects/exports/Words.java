package org.bihua.projects.exports;

import java.util.Locale;

/** How constants are spelt in files and folder names. */
final class Words {
    private Words() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
