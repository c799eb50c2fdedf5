package org.bihua.studio.tables;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.InvalidCodeException;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Stroke codes as text. */
final class Codes {
    private Codes() {}

    static String grouped(StrokeCode code) {
        return String.join("  ", code.groups());
    }

    static String lines(List<StrokeCode> codes) {
        return codes.stream().map(Codes::grouped).collect(Collectors.joining("\n"));
    }

    /** Reads one code a line, and refuses a wrong one with its line, the position and the reason. */
    static List<StrokeCode> parse(String text, SubStructureCodes subStructures) {
        List<String> lines = text.lines().toList();
        return IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).isBlank())
                .mapToObj(line -> parse(line + 1, lines.get(line), subStructures))
                .distinct()
                .toList();
    }

    /** What each symbol of an element stands for. */
    static Node legend() {
        return Widgets.styled(
                new FlowPane(Stream.of(ElementType.values())
                        .map(type ->
                                Widgets.styled(new Label(type.symbol() + " " + type.chineseName()), "muted", "small"))
                        .toArray(Node[]::new)),
                "legend");
    }

    private static StrokeCode parse(int line, String text, SubStructureCodes subStructures) {
        try {
            return subStructures.parse(text);
        } catch (InvalidCodeException invalid) {
            throw new Refusal(() -> Words.get(
                    "tables.refused.code",
                    line,
                    invalid.position(),
                    Words.get(Words.key("tables.code", invalid.reason()))));
        }
    }
}
