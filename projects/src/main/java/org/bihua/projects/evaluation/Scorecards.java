package org.bihua.projects.evaluation;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.projects.store.ProjectException;

/** The scorecards of a project's rounds, as files in its folder. */
public final class Scorecards {
    private final Path folder;

    public Scorecards(Path project) {
        this.folder = project.resolve("reports");
    }

    public Path folder() {
        return folder;
    }

    /** Writes a round's scorecard whole or not at all, in place of any that a killed round has left. */
    public void keep(int round, Scorecard card) {
        Path file = fileOf(round);
        try {
            Files.createDirectories(folder);
            BinaryFiles.write(file, card, ScorecardCodec::write);
        } catch (IOException e) {
            throw ProjectException.cannotWrite(file, e);
        }
    }

    /** A round's scorecard. Rounds of earlier releases have none, and neither have those that came with a hand-out. */
    public Optional<Scorecard> find(int round) {
        return read(round, in -> BinaryFiles.read(in, ScorecardCodec::read));
    }

    /** A scorecard's figures alone, which are quick to read. */
    public Optional<List<Result>> resultsOf(int round) {
        return read(round, in -> {
            try (DataInputStream head = new DataInputStream(new GZIPInputStream(in))) {
                return ScorecardCodec.readResults(head);
            }
        });
    }

    private <T> Optional<T> read(int round, Reader<T> reader) {
        Path file = fileOf(round);
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(reader.read(in));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof EOFException ? "it is cut short" : e.getMessage();
            throw new ProjectException(
                    ProjectException.Reason.DAMAGED,
                    file + " cannot be read (" + cause + "). No annotation and no model is lost.",
                    e);
        }
    }

    private Path fileOf(int round) {
        return folder.resolve("round-" + round + ".outcomes");
    }

    private interface Reader<T> {
        T read(InputStream in) throws IOException;
    }
}
