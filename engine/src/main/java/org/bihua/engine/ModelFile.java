package org.bihua.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipException;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.MediumModel;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.structure.StructureModel;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.WholeFile;

/** The frame of a model file: its format, its named sections, and a checksum of all that. See docs/engine.md. */
final class ModelFile {
    private static final String MAGIC = "Bihua models";
    private static final int FORMAT = 2;

    private ModelFile() {}

    static void write(Path file, SortedMap<String, byte[]> sections) throws IOException {
        WholeFile.write(file, stream -> {
            CRC32C checksum = new CRC32C();
            DataOutputStream out =
                    new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(stream), checksum));
            out.writeBytes(MAGIC);
            out.writeInt(FORMAT);
            out.writeInt(sections.size());
            for (Map.Entry<String, byte[]> section : sections.entrySet()) {
                out.writeUTF(section.getKey());
                out.writeInt(section.getValue().length);
                out.write(section.getValue());
            }
            out.writeInt((int) checksum.getValue());
            out.flush();
        });
    }

    static Models read(Path file) throws IOException {
        String damaged = file + ": the model file is damaged, or is not a model file";
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            return startsWithMagic(stream)
                    ? Models.unpacking(sectionsOf(stream, Files.size(file)), damaged)
                    : BinaryFiles.read(stream, ModelFile::readFirstFormat);
        } catch (NoSuchFileException e) {
            throw new IOException(file + ": the model file is missing", e);
        } catch (AccessDeniedException e) {
            throw new IOException(file + ": there is no permission to read the model file", e);
        } catch (EOFException e) {
            throw new IOException(file + ": the model file is cut short", e);
        } catch (ZipException | UTFDataFormatException | RuntimeException e) {
            // Damage shows as any kind of nonsense until the checksum at the end is reached.
            throw new IOException(damaged, e);
        } catch (IOException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static boolean startsWithMagic(InputStream stream) throws IOException {
        stream.mark(MAGIC.length());
        byte[] start = stream.readNBytes(MAGIC.length());
        stream.reset();
        return Arrays.equals(start, MAGIC.getBytes(US_ASCII));
    }

    private static Map<String, byte[]> sectionsOf(InputStream stream, long fileSize) throws IOException {
        CRC32C checksum = new CRC32C();
        DataInputStream in = new DataInputStream(new CheckedInputStream(stream, checksum));
        in.skipNBytes(MAGIC.length());
        requireKnown(in.readInt());
        Map<String, byte[]> sections = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            int length = in.readInt();
            if (length > fileSize) {
                throw new EOFException();
            }
            byte[] bytes = new byte[length];
            in.readFully(bytes);
            sections.put(name, bytes);
        }
        int expected = (int) checksum.getValue();
        if (in.readInt() != expected || in.read() >= 0) {
            throw new ZipException("the checksum is wrong");
        }
        return sections;
    }

    /** Format 1 is one gzip stream, without languages or properties. */
    private static Models readFirstFormat(BinaryInput in) throws IOException {
        if (!in.readUTF().equals(MAGIC)) {
            throw new IOException("it is not a model file");
        }
        requireKnown(in.readInt());
        Models models = Models.of(readMedium(in), readMedium(in)).with(StructureModel.read(in));
        return in.readBoolean() ? models.with(CodeTables.read(in)) : models;
    }

    private static MediumModel readMedium(BinaryInput in) throws IOException {
        return MediumModel.readBare(in).advisedBy(in.readList(input -> Method.valueOf(input.readUTF())));
    }

    private static void requireKnown(int format) throws IOException {
        if (format > FORMAT) {
            throw new IOException("the model has format " + format + ", and needs a newer Bihua Studio");
        }
    }
}
