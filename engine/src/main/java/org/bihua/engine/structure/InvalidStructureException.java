package org.bihua.engine.structure;

import java.util.List;

/** A table, or a change to one, was refused. The message is the first reason. */
public final class InvalidStructureException extends IllegalArgumentException {
    private final List<Problem> problems;

    InvalidStructureException(List<Problem> problems) {
        super(problems.get(0).reason() + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : ""));
        this.problems = List.copyOf(problems);
    }

    /** Everything that is wrong: one problem at least. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * One fault.
     *
     * @param subject the name of the row, or the character, at fault
     * @param reason a plain sentence that can be shown alone
     */
    public record Problem(String subject, String reason) {}
}
