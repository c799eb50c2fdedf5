package org.bihua.projects.annotation;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What a line is known to say. The line is aligned to it whenever it is read again.
 *
 * @param text kept without white space, which has no ink
 */
public record Transcript(String text, Provenance by) {
    private static final Pattern WHITE_SPACE = Pattern.compile("[\\p{IsWhite_Space}\\p{Cc}\\uFEFF\\u200B]");
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    public Transcript {
        text = WHITE_SPACE.matcher(text).replaceAll("");
    }

    /** The labels that the text stands for: a character each, with any marks that combine with it. */
    public List<String> characters() {
        return CHARACTER.matcher(text).results().map(match -> match.group()).toList();
    }
}
