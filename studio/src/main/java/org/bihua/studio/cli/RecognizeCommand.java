package org.bihua.studio.cli;

import java.util.List;
import org.bihua.engine.Recognizer;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Reading;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SourceSample;
import picocli.CommandLine.Command;

/** Reads handwriting with no help from labels. */
@Command(
        name = "recognize",
        description = "Prints a line of JSON for each character sample or text line. Ignores any labels.")
final class RecognizeCommand extends ReadingCommand {
    @Override
    Labels labels() {
        return Labels.NONE;
    }

    @Override
    List<Reading> read(Recognizer recognizer, SourceSample sample) {
        return recognizer.findLines(sample.handwriting(), sample.kind()).stream()
                .map(line -> recognizer.reader(sample.handwriting(), line).read(Constraints.none()))
                .toList();
    }
}
