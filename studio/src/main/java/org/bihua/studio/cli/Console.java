package org.bihua.studio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import picocli.CommandLine;

/** Results on standard output, and messages and progress on standard error, both in UTF-8. */
final class Console {
    private static final int BAR_WIDTH = 30;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private String bar = "";
    private boolean failed;
    private boolean traces;

    Console(OutputStream out, OutputStream err, boolean terminal) {
        this.out = new PrintWriter(out, false, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
        this.terminal = terminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Prints whole lines of results. A full disk or a closed pipe ends the command. */
    synchronized void result(String lines) {
        draw("");
        out.print(lines);
        if (out.checkError()) {
            throw new CommandException("standard output cannot be written to");
        }
    }

    synchronized void say(String message) {
        draw("");
        // A file name must not be able to send escape codes to the terminal.
        err.println(message.replaceAll("\\p{Cntrl}", "?"));
    }

    /** Names some input that failed, and lets the command go on. */
    synchronized void fail(String path, String cause) {
        failed = true;
        say(path + ": " + cause);
    }

    synchronized void showTraces(boolean wanted) {
        traces = wanted;
    }

    /** Prints a stack trace, if those were asked for. */
    synchronized void trace(Throwable problem) {
        if (traces) {
            draw("");
            problem.printStackTrace(err);
        }
    }

    /** Draws a bar on a terminal, and nothing elsewhere. */
    synchronized void progress(String task, double fraction) {
        if (terminal) {
            int percent = (int) (100 * Math.max(0, Math.min(1, fraction)));
            int done = percent * BAR_WIDTH / 100;
            draw("[" + "#".repeat(done) + "-".repeat(BAR_WIDTH - done) + "] " + percent + "% " + task);
        }
    }

    synchronized int exitCode() {
        return failed ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
    }

    synchronized void finish() {
        draw("");
        out.flush();
        err.flush();
    }

    private void draw(String next) {
        if (!next.equals(bar)) {
            err.print("\r" + " ".repeat(bar.length()) + "\r" + next);
            err.flush();
            bar = next;
        }
    }
}
