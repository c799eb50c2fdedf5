package org.bihua.projects.pretrained;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.network.Network;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Lazy;

/**
 * A network that reads no image twice. Each round scores much the same samples as the last, with two models, and the
 * network's answers never change. They are kept in a file, whose loss costs only time.
 */
public final class RememberingNetwork implements Network {
    /** Raised whenever the same image would get other frames, so that the old ones are dropped. */
    private static final int EDITION = 1;

    private final Network network;
    private final Path file;
    private final Supplier<Map<UUID, byte[]>> stored = new Lazy<>(this::load);
    private final Map<UUID, byte[]> used = new ConcurrentHashMap<>();

    public RememberingNetwork(Network network, Path file) {
        this.network = network;
        this.file = file;
    }

    @Override
    public String name() {
        return network.name();
    }

    @Override
    public boolean isAvailable() {
        return network.isAvailable();
    }

    @Override
    public boolean knows(String label) {
        return network.knows(label);
    }

    @Override
    public List<Map<String, Double>> read(GreyImage row) {
        // All rows have one height, so the pixels tell the width too.
        UUID key = UUID.nameUUIDFromBytes(row.pixels());
        try {
            byte[] frames = used.getOrDefault(key, stored.get().get(key));
            if (frames == null) {
                frames = packed(network.read(row));
            }
            used.put(key, frames);
            return unpacked(frames);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<GreyImage> findWriting(GreyImage page) {
        return network.findWriting(page);
    }

    /** If anything was new, replaces the file by the answers that were asked for, so that it does not grow for ever. */
    public void save() {
        if (used.isEmpty() || stored.get().keySet().containsAll(used.keySet())) {
            return;
        }
        try {
            BinaryFiles.write(file, used, this::write);
        } catch (IOException e) {
            Logger.getLogger(getClass().getName()).log(Level.FINE, e, () -> file + " was not written");
        }
    }

    private Map<UUID, byte[]> load() {
        try (InputStream in = Files.newInputStream(file)) {
            return BinaryFiles.read(in, this::answersIn);
        } catch (IOException | RuntimeException missingOrDamaged) {
            return Map.of();
        }
    }

    private void write(Map<UUID, byte[]> answers, BinaryOutput out) throws IOException {
        out.writeUTF(name() + EDITION);
        out.writeList(answers.entrySet(), (answer, output) -> {
            output.writeUTF(answer.getKey().toString());
            output.writeBytes(answer.getValue());
        });
    }

    private Map<UUID, byte[]> answersIn(BinaryInput in) throws IOException {
        boolean ours = in.readUTF().equals(name() + EDITION);
        Map<UUID, byte[]> answers = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            answers.put(UUID.fromString(in.readUTF()), in.readBytes());
        }
        return ours ? answers : Map.of();
    }

    /** As maps, a large project's frames would take ten times the memory. */
    private static byte[] packed(List<Map<String, Double>> frames) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Map<String, Double> frame : frames) {
            out.writeShort(frame.size());
            for (Map.Entry<String, Double> label : frame.entrySet()) {
                out.writeUTF(label.getKey());
                out.writeFloat(label.getValue().floatValue());
            }
        }
        return bytes.toByteArray();
    }

    private static List<Map<String, Double>> unpacked(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        List<Map<String, Double>> frames = new ArrayList<>();
        while (in.available() > 0) {
            Map<String, Double> frame = new LinkedHashMap<>();
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                frame.put(in.readUTF(), (double) in.readFloat());
            }
            frames.add(frame);
        }
        return frames;
    }
}
