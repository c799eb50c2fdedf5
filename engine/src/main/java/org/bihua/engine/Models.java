package org.bihua.engine;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** Everything that the engine has learned. Immutable, and safe to share between threads. */
public final class Models {
    private static final String MAGIC = "Bihua models";
    private static final int FORMAT = 1;
    private static final Models STARTER = new Models(shipped(Medium.INK), shipped(Medium.IMAGE));

    private final Supplier<MediumModel> ink;
    private final Supplier<MediumModel> image;

    private Models(Supplier<MediumModel> ink, Supplier<MediumModel> image) {
        this.ink = ink;
        this.image = image;
    }

    /** The models that ship with the engine, made from open reference data alone. */
    public static Models starter() {
        return STARTER;
    }

    private static Supplier<MediumModel> shipped(Medium medium) {
        return new Lazy<>(() -> BinaryFiles.readShipped(MediumModel.starterFileOf(medium), MediumModel::read));
    }

    /** Reads a model file; the exception names a damaged file and the cause. */
    public static Models read(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return BinaryFiles.read(stream, Models::read);
        } catch (NoSuchFileException e) {
            throw new IOException(file + ": the model file is missing", e);
        } catch (EOFException e) {
            throw new IOException(file + ": the model file is cut short", e);
        } catch (ZipException | UTFDataFormatException | RuntimeException e) {
            // Damage shows as any kind of nonsense until the checksum at the end is reached.
            throw new IOException(file + ": the model file is damaged, or is not a model file", e);
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static Models read(BinaryInput in) throws IOException {
        if (!in.readUTF().equals(MAGIC)) {
            throw new IOException("it is not a model file");
        }
        int format = in.readInt();
        if (format > FORMAT) {
            throw new IOException("the model has format " + format + ", and needs a newer Bihua Studio");
        }
        return of(MediumModel.read(in), MediumModel.read(in));
    }

    /** Writes a model file, which appears whole or not at all. */
    public void write(Path file) throws IOException {
        BinaryFiles.write(file, this, (models, out) -> {
            out.writeUTF(MAGIC);
            out.writeInt(FORMAT);
            ink.get().write(out);
            image.get().write(out);
        });
    }

    @Internal
    public static Models of(MediumModel ink, MediumModel image) {
        return new Models(() -> ink, () -> image);
    }

    @Internal
    public MediumModel of(Medium medium) {
        return (medium == Medium.INK ? ink : image).get();
    }
}
