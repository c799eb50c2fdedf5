package org.bihua.projects.formats.input;

import java.util.regex.Pattern;

/** Numbers as files write them. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");
    private static final int SHOWN = 40;

    private Numbers() {}

    /** A coordinate or a size on a line of a file. */
    public static double parse(String number, long line) throws Refusal {
        if (!DECIMAL.matcher(number).matches()) {
            throw Refusal.atLine(line, quoted(number) + " is not a number");
        }
        double value = Double.parseDouble(number);
        Limits.requireCoordinate(value);
        return value;
    }

    /** Numbers with spaces or commas between them. */
    public static double[] parseAll(String numbers, long line) throws Refusal {
        String[] words = SEPARATOR.split(numbers.strip(), -1);
        double[] values = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            values[i] = parse(words[i], line);
        }
        return values;
    }

    /** The start of some input, to show in a message. */
    public static String quoted(String text) {
        return '"' + (text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text) + '"';
    }
}
