package org.bihua.projects.formats.jsonl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.bihua.projects.formats.input.Head;
import org.bihua.projects.formats.input.InputFile;
import org.bihua.projects.formats.input.Json;
import org.bihua.projects.formats.input.Reason;
import org.bihua.projects.formats.input.Refusal;
import org.bihua.projects.formats.input.TextFiles;
import org.jspecify.annotations.Nullable;

/** Goes through a file of one JSON value a line, which may be far larger than memory. */
final class JsonLines {
    /** A file up to this size may be in any encoding that people save. A larger one is UTF-8, or marked as UTF-16. */
    private static final long SMALL = 16 << 20;

    private static final int MAX_LINE_MEGABYTES = 64;
    private static final int BUFFER = 1 << 16;
    private static final String UNDECODED = "\uFFFD";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final String wanted;
    private final Action action;
    private long number;
    private long badLines;
    private @Nullable Refusal firstProblem;

    @FunctionalInterface
    interface Action {
        void accept(Field line) throws Refusal;
    }

    private JsonLines(String wanted, Action action) {
        this.wanted = wanted;
        this.action = action;
    }

    /** Visits each line that contains {@code wanted}. If some are bad, it names the first of them at the end. */
    static void forEach(InputFile file, String wanted, Action action) throws IOException {
        JsonLines lines = new JsonLines(wanted, action);
        try (Reader text = open(file)) {
            lines.split(text);
        }
        lines.report();
    }

    private static Reader open(InputFile file) throws IOException {
        if (file.size() <= SMALL) {
            try {
                return new StringReader(TextFiles.read(file));
            } catch (Refusal notText) {
                // Perhaps it is cut short within a character, which must cost one line and not all.
            }
        }
        Head head = Head.of(file);
        boolean wide = head.startsWith(0xFF, 0xFE) || head.startsWith(0xFE, 0xFF);
        return new InputStreamReader(file.open(), wide ? StandardCharsets.UTF_16 : UTF_8);
    }

    /** {@code BufferedReader} would take a line of any length into memory. */
    private void split(Reader text) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] buffer = new char[BUFFER];
        boolean afterReturn = false;
        for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
            for (int i = 0; i < count; i++) {
                char next = buffer[i];
                if (next != '\r' && next != '\n') {
                    line.append(next);
                } else if (next == '\r' || !afterReturn) {
                    take(line.toString());
                    line.setLength(0);
                }
                afterReturn = next == '\r';
            }
            if (line.length() > MAX_LINE_MEGABYTES << 20) {
                throw new Refusal(
                        Reason.OVER_LIMIT,
                        "line " + (number + 1) + " is longer than the limit of " + MAX_LINE_MEGABYTES + " MB");
            }
        }
        take(line.toString());
    }

    private void take(String line) {
        number++;
        String json = TextFiles.strip(line.replace(BYTE_ORDER_MARK, ""));
        if (json.isEmpty() || !json.contains(wanted)) {
            return;
        }
        try {
            if (json.contains(UNDECODED)) {
                throw Refusal.atLine(number, "it is cut short, or is not text in UTF-8");
            }
            action.accept(Field.root(Json.parse(json, number), number));
        } catch (Refusal problem) {
            firstProblem = Objects.requireNonNullElse(firstProblem, problem);
            badLines++;
        }
    }

    private void report() throws Refusal {
        if (firstProblem != null) {
            String others = badLines == 1 ? "" : " (" + badLines + " lines in all were skipped)";
            throw new Refusal(
                    firstProblem.reason(),
                    firstProblem.getMessage() + others,
                    firstProblem.facts().toArray());
        }
    }
}
