package org.bihua.studio.cli;

/** A command cannot go on. The message is all that the user needs. */
final class CommandException extends RuntimeException {
    CommandException(String message) {
        super(message);
    }
}
