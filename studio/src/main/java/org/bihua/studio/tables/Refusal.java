package org.bihua.studio.tables;

import java.util.function.Supplier;
import org.bihua.studio.ui.Notices;
import org.bihua.studio.ui.Words;

/** A value that the window can refuse in the user's language. Other refusals are the engine's, in English. */
final class Refusal extends IllegalArgumentException {
    private final transient Supplier<String> wording;

    Refusal(Supplier<String> wording) {
        this.wording = wording;
    }

    static Refusal of(String key, Object... arguments) {
        return new Refusal(() -> Words.get("tables.refused." + key, arguments));
    }

    static String wordingOf(IllegalArgumentException refusal) {
        return refusal instanceof Refusal
                ? Notices.causeOf(refusal)
                : Words.get("tables.refused", Notices.causeOf(refusal));
    }

    @Override
    public String getMessage() {
        return wording.get();
    }
}
