package org.bihua.projects.formats;

import java.util.regex.Pattern;

/**
 * Keeps text from running in a spreadsheet, by an apostrophe before whatever could start a formula. That includes
 * places within a cell, where a spreadsheet set to another separator would start a new one.
 */
final class Formulas {
    private static final String CELL_START = "(^|[,;\\t\\r\\n])";

    /** Text that has an apostrophe there already gets one more, so that the change can be taken back. */
    private static final String FORMULA = "(?='*+[\\h\"]*+[=+\\-@＝＋－＠])";

    private static final Pattern ARMED = Pattern.compile(CELL_START + FORMULA);
    private static final Pattern DISARMED = Pattern.compile(CELL_START + "'" + FORMULA);

    private Formulas() {}

    static String disarmed(String cell) {
        return ARMED.matcher(cell).replaceAll("$1'");
    }

    static String restored(String cell) {
        return DISARMED.matcher(cell).replaceAll("$1");
    }
}
