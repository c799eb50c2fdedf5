package org.bihua.projects.formats.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Input that cannot be taken. The message gives the cause in English, without the file's name. */
public final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    private final Reason reason;
    private final String[] facts;

    /** The facts are those that the reason describes. */
    public Refusal(Reason reason, String cause, Object... facts) {
        super(cause);
        this.reason = reason;
        this.facts = Arrays.stream(facts).map(String::valueOf).toArray(String[]::new);
    }

    public static Refusal atLine(long line, String cause) {
        return new Refusal(Reason.BAD_LINE, "line " + line + ": " + cause, line);
    }

    /** What went wrong in a record of a binary file, with its place in front. */
    public static Refusal inRecord(long record, long offset, IOException problem) {
        String cause = "record " + record + " at byte " + offset + ": " + problem.getMessage();
        return problem instanceof Refusal known
                ? new Refusal(known.reason, cause, (Object[]) known.facts)
                : new Refusal(Reason.BAD_RECORD, cause, record, offset);
    }

    public static Refusal imageMissing(String name) {
        return new Refusal(Reason.IMAGE_MISSING, "its image \"" + name + "\" is missing", name);
    }

    /** Of a row in a table of files. */
    public static Refusal imageMissing(String name, long line) {
        return new Refusal(Reason.IMAGE_MISSING, "line " + line + ": there is no file \"" + name + "\"", name);
    }

    public static Refusal noMemory() {
        return new Refusal(Reason.NO_MEMORY, "it does not fit in the memory that Java was given");
    }

    public Reason reason() {
        return reason;
    }

    public List<String> facts() {
        return List.of(facts);
    }
}
