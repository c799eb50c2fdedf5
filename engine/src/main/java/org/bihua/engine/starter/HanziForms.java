package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.reference.Form;

/** Reads the stroke centre lines of hanzi-writer-data. */
final class HanziForms {
    private static final float EM = 1024;
    private static final float TOP = 900;
    private static final Pattern MEDIANS = Pattern.compile("\"medians\":\\s*\\[(.*?]])]");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    /** A brush enters and leaves a stroke with a flourish of about this length, which a pen does not make. */
    private static final double FLOURISH = 0.07;

    private static final double TOLERANCE = 0.014;

    private HanziForms() {}

    static Form read(Path folder, String hanzi) throws IOException {
        Path file = folder.resolve(hanzi + ".json");
        String medians = MEDIANS.matcher(Files.readString(file))
                .results()
                .findFirst()
                .orElseThrow(() -> new IOException(file + " has no medians"))
                .group(1);
        return new Form(Arrays.stream(medians.split("]]"))
                .map(HanziForms::stroke)
                .map(stroke -> Curves.simplified(withoutEntry(stroke), TOLERANCE))
                .toList());
    }

    private static Stroke stroke(String points) {
        List<String> numbers =
                NUMBER.matcher(points).results().map(MatchResult::group).toList();
        float[] xy = new float[numbers.size()];
        for (int i = 0; i < xy.length; i++) {
            float value = Float.parseFloat(numbers.get(i));
            xy[i] = (i % 2 == 0 ? value : TOP - value) / EM;
        }
        return Stroke.of(xy);
    }

    private static Stroke withoutEntry(Stroke stroke) {
        double limit = Math.min(FLOURISH, stroke.length() / 4);
        int first = 0;
        while (first + 2 < stroke.size() && stroke.slice(0, first + 2).length() < limit) {
            first++;
        }
        return stroke.slice(first, stroke.size());
    }
}
