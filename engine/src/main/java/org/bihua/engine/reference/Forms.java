package org.bihua.engine.reference;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** The reference forms of all the characters that the starter knows. */
@Internal
public final class Forms {
    public static final String FILE = "forms.bin";

    private static final Lazy<Forms> SHIPPED = new Lazy<>(() -> BinaryFiles.readShipped(FILE, Forms::read));

    private final Map<String, List<Form>> byLabel;
    private final Map<String, String> byFoldedLabel = new HashMap<>();

    public Forms(Map<String, List<Form>> byLabel) {
        this.byLabel = new LinkedHashMap<>(byLabel);
        byLabel.keySet().forEach(label -> byFoldedLabel.putIfAbsent(Labels.folded(label), label));
    }

    public static Forms shipped() {
        return SHIPPED.get();
    }

    public List<String> labels() {
        return List.copyOf(byLabel.keySet());
    }

    /** The forms of a character in either width, the standard one first; none if it is unknown. */
    public List<Form> of(String label) {
        List<Form> exact = byLabel.get(label);
        return exact != null
                ? exact
                : byLabel.getOrDefault(byFoldedLabel.getOrDefault(Labels.folded(label), label), List.of());
    }

    private static Forms read(BinaryInput in) throws IOException {
        Map<String, List<Form>> byLabel = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            byLabel.put(in.readUTF(), in.readList(Form::read));
        }
        return new Forms(byLabel);
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeInt(byLabel.size());
        for (Map.Entry<String, List<Form>> entry : byLabel.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeList(entry.getValue(), Form::write);
        }
    }
}
