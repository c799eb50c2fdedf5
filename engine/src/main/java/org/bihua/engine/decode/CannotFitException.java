package org.bihua.engine.decode;

/** No reading of the line agrees with the transcript or the other constraints. The message says why. */
public final class CannotFitException extends RuntimeException {
    public CannotFitException(String reason) {
        super(reason);
    }
}
