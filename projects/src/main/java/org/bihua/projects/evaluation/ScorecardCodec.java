package org.bihua.projects.evaluation;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.projects.datasets.Split;

/** The file of a {@link Scorecard}. Its figures come first, so that a curve over many rounds reads no outcomes. */
final class ScorecardCodec {
    private static final String MAGIC = "bihua-outcomes";
    private static final int FORMAT = 1;

    private ScorecardCodec() {}

    static void write(Scorecard card, BinaryOutput out) throws IOException {
        out.writeUTF(MAGIC);
        out.writeInt(FORMAT);
        out.writeList(card.results(), ScorecardCodec::writeResult);
        for (Trial trial : List.of(card.validation(), card.test())) {
            out.writeList(trial.baseline().lines(), OutcomeCodec::write);
            out.writeList(trial.model().lines(), OutcomeCodec::write);
        }
    }

    static Scorecard read(BinaryInput in) throws IOException {
        readResults(in);
        return new Scorecard(readTrial(in), readTrial(in));
    }

    static List<Result> readResults(DataInput in) throws IOException {
        if (!in.readUTF().equals(MAGIC)) {
            throw new IOException("it holds no outcomes");
        }
        if (in.readInt() > FORMAT) {
            throw new IOException("a newer version of Bihua Studio wrote it");
        }
        List<Result> results = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            results.add(new Result(
                    Split.valueOf(in.readUTF()),
                    Task.valueOf(in.readUTF()),
                    Metric.valueOf(in.readUTF()),
                    readScore(in),
                    readScore(in)));
        }
        return results;
    }

    private static void writeResult(Result result, BinaryOutput out) throws IOException {
        out.writeUTF(result.split().name());
        out.writeUTF(result.task().name());
        out.writeUTF(result.metric().name());
        for (Score score : List.of(result.baseline(), result.model())) {
            out.writeLong(score.hits());
            out.writeLong(score.total());
            out.writeDouble(score.low());
            out.writeDouble(score.high());
            out.writeUTF(score.basis().name());
        }
    }

    private static Score readScore(DataInput in) throws IOException {
        return new Score(
                in.readLong(), in.readLong(), in.readDouble(), in.readDouble(), Score.Basis.valueOf(in.readUTF()));
    }

    private static Trial readTrial(BinaryInput in) throws IOException {
        return new Trial(
                new Evaluation(in.readList(OutcomeCodec::read)), new Evaluation(in.readList(OutcomeCodec::read)));
    }
}
