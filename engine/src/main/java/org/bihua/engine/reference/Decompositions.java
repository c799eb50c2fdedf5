package org.bihua.engine.reference;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** The components that each of some 75,000 hanzi is drawn from. A repeated component is listed as often as it stands. */
@Internal
public final class Decompositions {
    public static final String FILE = "decompositions.bin";

    private static final Supplier<Decompositions> SHIPPED =
            new Lazy<>(() -> BinaryFiles.readShipped(FILE, Decompositions::read));

    private final SortedMap<String, List<String>> components;
    private final Map<String, List<String>> holders = new HashMap<>();

    public Decompositions(Map<String, List<String>> components) {
        this.components = new TreeMap<>(components);
        components.forEach((whole, parts) -> parts.forEach(
                part -> holders.computeIfAbsent(part, key -> new ArrayList<>()).add(whole)));
    }

    public static Decompositions shipped() {
        return SHIPPED.get();
    }

    /** The immediate components: 相 and 心 for 想. */
    public List<String> of(String character) {
        return components.getOrDefault(character, List.of());
    }

    /** The characters that hold one of the components at any depth: 想 holds 木. */
    public Set<String> holding(Collection<String> anyOf) {
        Set<String> found = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(anyOf);
        while (!pending.isEmpty()) {
            holders.getOrDefault(pending.pop(), List.of()).stream()
                    .filter(found::add)
                    .forEach(pending::push);
        }
        return found;
    }

    private static Decompositions read(BinaryInput in) throws IOException {
        Map<String, List<String>> components = new HashMap<>();
        for (String row : in.readList(input -> input.readUTF())) {
            List<String> characters =
                    row.codePoints().mapToObj(Character::toString).toList();
            components.put(characters.get(0), characters.subList(1, characters.size()));
        }
        return new Decompositions(components);
    }

    public void write(BinaryOutput out) throws IOException {
        out.writeList(components.keySet(), (whole, output) -> output.writeUTF(whole + String.join("", of(whole))));
    }
}
