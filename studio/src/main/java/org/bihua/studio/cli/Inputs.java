package org.bihua.studio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command reads, and what they hold. */
final class Inputs {
    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "What a sample holds: char, line, overlaid, page or auto (the default).")
    SampleKind kind = SampleKind.AUTO;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "What the lines say: general (the default), address or none.")
    Language language = Language.GENERAL;

    @Parameters(index = "+", arity = "1..*", paramLabel = "PATH", description = "A file, a folder or a zip.")
    List<Path> paths = new ArrayList<>();
}
