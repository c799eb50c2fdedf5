package org.bihua.engine.starter;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.reference.Form;

/** Digits, letters and punctuation: our own handwritten forms, then those of the Hershey fonts. */
final class SymbolForms {
    private static final String HERSHEY_SYMBOLS = "+-=/%#&@*$";

    /** Hershey capitals run from -12 to the baseline at 9. Here they fill 0.2 to 0.82 of a hanzi's square. */
    private static final float HERSHEY_SCALE = 0.62f / 21;

    private static final float HERSHEY_AXIS = 0.2f + 12 * HERSHEY_SCALE;
    private static final int HERSHEY_HEADER = 10;
    private static final float DRAWN_SCALE = 0.01f;

    private SymbolForms() {}

    static Map<String, List<Form>> read(Path hersheyFolder) throws IOException {
        Map<String, List<Form>> forms = new LinkedHashMap<>();
        for (String line : drawnLines()) {
            String[] parts = line.split(" +", 2);
            forms.computeIfAbsent(parts[0], label -> new ArrayList<>()).add(drawn(parts[1]));
        }
        List<String> plain = Files.readAllLines(hersheyFolder.resolve("futural.jhf"));
        List<String> script = Files.readAllLines(hersheyFolder.resolve("scripts.jhf"));
        for (char symbol = '!'; symbol <= 'z'; symbol++) {
            if (Character.isLetterOrDigit(symbol) || HERSHEY_SYMBOLS.indexOf(symbol) >= 0) {
                List<Form> ofSymbol = forms.computeIfAbsent(String.valueOf(symbol), label -> new ArrayList<>());
                ofSymbol.add(hershey(plain.get(symbol - ' ')));
                if (Character.isLowerCase(symbol)) {
                    ofSymbol.add(hershey(script.get(symbol - ' ')));
                }
            }
        }
        return forms;
    }

    private static List<String> drawnLines() throws IOException {
        try (InputStream in = Objects.requireNonNull(SymbolForms.class.getResourceAsStream("symbols.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .toList();
        }
    }

    private static Form drawn(String strokes) {
        return form(Arrays.stream(strokes.split("\\|"))
                .map(stroke -> Arrays.stream(stroke.strip().split("[ ,]+"))
                        .mapToDouble(number -> DRAWN_SCALE * Integer.parseInt(number))
                        .toArray()));
    }

    /** Each coordinate is a letter, counted from R, and " R" lifts the pen. */
    private static Form hershey(String line) {
        return form(Arrays.stream(line.substring(HERSHEY_HEADER).split(" R"))
                .map(stroke -> IntStream.range(0, stroke.length())
                        .mapToDouble(i -> (i % 2 == 0 ? 0.5 : HERSHEY_AXIS) + HERSHEY_SCALE * (stroke.charAt(i) - 'R'))
                        .toArray()));
    }

    private static Form form(Stream<double[]> strokes) {
        return new Form(strokes.map(Curves::through).toList());
    }
}
