package org.bihua.projects.evaluation;

import java.io.IOException;
import java.util.List;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;

/** The file of a {@link Scorecard}. */
final class ScorecardCodec {
    private static final String MAGIC = "bihua-outcomes";
    private static final int FORMAT = 1;

    private ScorecardCodec() {}

    static void write(Scorecard card, BinaryOutput out) throws IOException {
        out.writeUTF(MAGIC);
        out.writeInt(FORMAT);
        for (Trial trial : List.of(card.validation(), card.test())) {
            out.writeList(trial.baseline().lines(), OutcomeCodec::write);
            out.writeList(trial.model().lines(), OutcomeCodec::write);
        }
    }

    static Scorecard read(BinaryInput in) throws IOException {
        if (!in.readUTF().equals(MAGIC)) {
            throw new IOException("it holds no outcomes");
        }
        if (in.readInt() > FORMAT) {
            throw new IOException("a newer version of Bihua Studio wrote it");
        }
        return new Scorecard(readTrial(in), readTrial(in));
    }

    private static Trial readTrial(BinaryInput in) throws IOException {
        return new Trial(
                new Evaluation(in.readList(OutcomeCodec::read)), new Evaluation(in.readList(OutcomeCodec::read)));
    }
}
