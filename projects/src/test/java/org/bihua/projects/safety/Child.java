package org.bihua.projects.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java process of the test's own, with the test's class path. */
final class Child implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;

    private Child(Process process) {
        this.process = process;
        this.output = process.inputReader(UTF_8);
    }

    static Child running(Class<?> main, Object... arguments) throws IOException {
        return under(List.of(), main, arguments);
    }

    /** Starts it through a command such as {@code nice}. */
    static Child under(List<String> command, Class<?> main, Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(command);
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(
                List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Dfile.encoding=UTF-8"));
        words.add("-Dslf4j.internal.verbosity=ERROR");
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        return new Child(new ProcessBuilder(words).redirectErrorStream(true).start());
    }

    /** The next line that it prints, or null once it has ended. */
    @Nullable
    String readLine() throws IOException {
        return output.readLine();
    }

    List<String> remainingLines() {
        return output.lines().toList();
    }

    /** Says whether it was alive. The kill goes through the handle, which leaves the last lines in the pipe. */
    boolean kill() {
        return process.isAlive() && process.toHandle().destroyForcibly();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
