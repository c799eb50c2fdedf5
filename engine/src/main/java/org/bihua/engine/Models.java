package org.bihua.engine;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipException;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Adviser;
import org.bihua.engine.decode.CodeAdvisers;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.strokecode.CodeReader;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.structure.StructureModel;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** Everything that the engine has learned. Immutable, and safe to share between threads. */
public final class Models {
    private static final String MAGIC = "Bihua models";
    private static final int FORMAT = 1;
    private static final Codes SHIPPED_CODES = new Codes(CodeTables::shipped);
    private static final Models STARTER =
            new Models(shipped(Medium.INK), shipped(Medium.IMAGE), StructureModel::starter, SHIPPED_CODES);

    private final Supplier<MediumModel> ink;
    private final Supplier<MediumModel> image;
    private final Supplier<StructureModel> structure;
    private final Codes codes;

    private Models(
            Supplier<MediumModel> ink, Supplier<MediumModel> image, Supplier<StructureModel> structure, Codes codes) {
        this.ink = ink;
        this.image = image;
        this.structure = structure;
        this.codes = codes;
    }

    /** The models that ship with the engine, made from open reference data alone. */
    public static Models starter() {
        return STARTER;
    }

    private static Supplier<MediumModel> shipped(Medium medium) {
        // On real ink the structural method mends about a third of the starter's errors.
        List<Method> advisers = medium == Medium.INK ? List.of(Method.STRUCTURAL) : List.of();
        return new Lazy<>(() -> BinaryFiles.readShipped(MediumModel.starterFileOf(medium), MediumModel::read)
                .advisedBy(advisers));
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
        Models models = of(readMedium(in), readMedium(in)).with(StructureModel.read(in));
        return in.readBoolean() ? models.with(CodeTables.read(in)) : models;
    }

    private static MediumModel readMedium(BinaryInput in) throws IOException {
        return MediumModel.read(in).advisedBy(in.readList(input -> Method.valueOf(input.readUTF())));
    }

    /** Writes a model file, which appears whole or not at all. */
    public void write(Path file) throws IOException {
        BinaryFiles.write(file, this, (models, out) -> {
            out.writeUTF(MAGIC);
            out.writeInt(FORMAT);
            for (MediumModel medium : List.of(ink.get(), image.get())) {
                medium.write(out);
                out.writeList(medium.advisers(), (method, output) -> output.writeUTF(method.name()));
            }
            structure().write(out);
            boolean ownCodes = !codes.equals(SHIPPED_CODES);
            out.writeBoolean(ownCodes);
            if (ownCodes) {
                codes().write(out);
            }
        });
    }

    /** The sub-structure table, and what has been learned of its rows. */
    public StructureModel structure() {
        return structure.get();
    }

    /** The tables that stroke codes are read by. */
    public CodeTables codes() {
        return codes.tables.get();
    }

    public Models with(StructureModel newStructure) {
        return new Models(ink, image, () -> newStructure, codes);
    }

    public Models with(CodeTables newCodes) {
        return new Models(ink, image, structure, new Codes(() -> newCodes));
    }

    /** These models, with the other's for one medium. */
    public Models with(Medium medium, Models other) {
        return with(medium, other.of(medium));
    }

    @Internal
    public Models with(Medium medium, MediumModel model) {
        return medium == Medium.INK
                ? new Models(() -> model, image, structure, codes)
                : new Models(ink, () -> model, structure, codes);
    }

    @Internal
    public static Models of(MediumModel ink, MediumModel image) {
        return STARTER.with(Medium.INK, ink).with(Medium.IMAGE, image);
    }

    /** A reader of {@link #codes()}, whose index is built once. */
    public CodeReader codeReader() {
        return codes.reader.get();
    }

    /** How the structural or the code method votes among the classifier's candidates. */
    @Internal
    public Adviser voterOf(Method method) {
        return method == Method.CODE ? CodeAdvisers.voting(codeReader()) : structure()::rerank;
    }

    @Internal
    public MediumModel of(Medium medium) {
        return (medium == Medium.INK ? ink : image).get();
    }

    private record Codes(Supplier<CodeTables> tables, Supplier<CodeReader> reader) {
        Codes(Supplier<CodeTables> tables) {
            this(tables, new Lazy<>(() -> CodeReader.of(tables.get())));
        }
    }
}
