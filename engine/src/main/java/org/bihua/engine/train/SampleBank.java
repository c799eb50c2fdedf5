package org.bihua.engine.train;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bihua.engine.support.Internal;

/** The features of labelled glyphs of one medium, one byte each. */
@Internal
public final class SampleBank {
    /** A feature is at most 1, and above a half only for a dot. */
    private static final float STEP = 0.5f / 255;

    private final Map<String, Shelf> shelves = new LinkedHashMap<>();

    public static byte[] packed(float[] features) {
        byte[] bytes = new byte[features.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Math.min(255, (int) (features[i] / STEP + 0.5f));
        }
        return bytes;
    }

    public void add(String label, byte[] packed) {
        add(label, List.of(packed), 1);
    }

    /** Adds samples that were drawn from so many glyphs. */
    void add(String label, List<byte[]> packed, int glyphs) {
        Shelf shelf = shelves.computeIfAbsent(label, key -> new Shelf());
        shelf.kept.addAll(packed);
        shelf.offered += glyphs;
    }

    /** These samples, less one for each equal sample of the other bank. */
    SampleBank without(SampleBank other) {
        SampleBank rest = new SampleBank();
        shelves.forEach((label, shelf) -> {
            Map<ByteBuffer, Integer> equals = new HashMap<>();
            other.kept(label).forEach(packed -> equals.merge(ByteBuffer.wrap(packed), 1, Integer::sum));
            for (byte[] packed : shelf.kept) {
                if (equals.merge(ByteBuffer.wrap(packed), -1, Integer::sum) < 0) {
                    rest.add(label, packed);
                }
            }
        });
        return rest;
    }

    /** How many glyphs a class's samples stand for. */
    int glyphs(String label) {
        Shelf shelf = shelves.get(label);
        return shelf == null ? 0 : shelf.offered;
    }

    /** In the order in which they first came. */
    List<String> labels() {
        return List.copyOf(shelves.keySet());
    }

    int count(String label) {
        return kept(label).size();
    }

    int size() {
        return shelves.values().stream().mapToInt(shelf -> shelf.kept.size()).sum();
    }

    float[][] samples(String label) {
        return samples(label, Integer.MAX_VALUE);
    }

    /** Up to so many of a class's samples, evenly spaced. */
    float[][] samples(String label, int limit) {
        List<byte[]> kept = kept(label);
        float[][] samples = new float[Math.min(limit, kept.size())][];
        Arrays.setAll(samples, i -> unpacked(kept.get(i * kept.size() / samples.length)));
        return samples;
    }

    /** Up to so many samples with their labels, evenly spaced through all the classes. */
    List<Map.Entry<String, float[]>> draw(int limit) {
        List<Map.Entry<String, byte[]>> all = new ArrayList<>();
        shelves.forEach((label, shelf) -> shelf.kept.forEach(bytes -> all.add(Map.entry(label, bytes))));
        int count = Math.min(limit, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .map(sample -> Map.entry(sample.getKey(), unpacked(sample.getValue())))
                .toList();
    }

    private static float[] unpacked(byte[] bytes) {
        float[] features = new float[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            features[i] = STEP * (bytes[i] & 0xFF);
        }
        return features;
    }

    private List<byte[]> kept(String label) {
        Shelf shelf = shelves.get(label);
        return shelf == null ? List.of() : shelf.kept;
    }

    private static final class Shelf {
        private final List<byte[]> kept = new ArrayList<>();
        private int offered;
    }
}
