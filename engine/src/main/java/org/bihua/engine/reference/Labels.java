package org.bihua.engine.reference;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bihua.engine.support.Internal;

/** Text as a sequence of glyph labels. */
@Internal
public final class Labels {
    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    private Labels() {}

    /** One label for each character, with its variation selectors and accents. White space has none. */
    public static List<String> of(String text) {
        return GRAPHEME.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(label -> !folded(label).isBlank())
                .toList();
    }

    /** The same for the full-width and the half-width form of a character. */
    public static String folded(String label) {
        return Normalizer.normalize(label, Normalizer.Form.NFKC);
    }
}
