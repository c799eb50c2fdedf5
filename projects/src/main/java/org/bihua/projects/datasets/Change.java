package org.bihua.projects.datasets;

import java.util.Arrays;
import java.util.Optional;

/** One sample in two data sets. It is absent from one that has no confirmed glyph of it. */
public record Change(Optional<Member> before, Optional<Member> after) {
    /** The sample as it last was. */
    public Member member() {
        return after.or(this::before).orElseThrow();
    }

    boolean differs() {
        return !Arrays.equals(
                before.map(Fingerprint::of).orElse(null),
                after.map(Fingerprint::of).orElse(null));
    }
}
