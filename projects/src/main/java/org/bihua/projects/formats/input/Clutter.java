package org.bihua.projects.formats.input;

import java.util.regex.Pattern;

/** Files in folders and zips that hold neither handwriting nor labels, and are passed over without a word. */
public final class Clutter {
    /** What an export calls its data card. */
    public static final String DATA_CARD = "data-card.md";

    private static final Pattern NAMES = Pattern.compile(
            "\\..*|~\\$.*|__macosx|thumbs\\.db|desktop\\.ini|filestate\\.txt|cache\\.cach"
                    + "|.*data-?card\\.(md|json)|(readme|licen[cs]e)(\\.md|\\.txt)?",
            Pattern.CASE_INSENSITIVE);

    private Clutter() {}

    static boolean is(String name) {
        return NAMES.matcher(name).matches();
    }
}
