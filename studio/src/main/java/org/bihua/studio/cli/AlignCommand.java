package org.bihua.studio.cli;

import java.util.List;
import org.bihua.engine.Recognizer;
import org.bihua.engine.decode.CannotFitException;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.decode.Reading;
import org.bihua.projects.formats.Labels;
import org.bihua.projects.formats.SourceSample;
import org.bihua.projects.formats.truth.Truth;
import picocli.CommandLine.Command;

/** Finds the ink of each character of a transcript. */
@Command(
        name = "align",
        description = "Finds each character's ink, given the text in NAME.gt.txt beside NAME.png or NAME.inkml.")
final class AlignCommand extends ReadingCommand {
    @Override
    Labels labels() {
        return Labels.TRANSCRIPTS;
    }

    @Override
    List<Reading> read(Recognizer recognizer, SourceSample sample) {
        if (!(sample.truth() instanceof Truth.Text transcript)) {
            throw new CannotFitException("it has no transcript; put the text beside it as NAME.gt.txt");
        }
        return transcript.placeIn(sample.handwriting(), sample.kind()).stream()
                .map(line -> recognizer
                        .reader(sample.handwriting(), line.place())
                        .read(Constraints.none().transcript(line.text())))
                .toList();
    }
}
