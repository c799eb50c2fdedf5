package org.bihua.engine.decode;

import java.util.List;

/**
 * Reads one line, again and again. It remembers what it has classified, so a reading after a fix is quick.
 * Not for use by several threads at once. Each method throws {@link CannotFitException} if no reading agrees with
 * the constraints.
 */
public interface LineReader {
    /** The best reading. */
    Reading read(Constraints constraints);

    /** Up to {@code limit} different readings, best first. */
    List<Reading> readings(Constraints constraints, int limit);

    Explanation explain(Constraints constraints);
}
