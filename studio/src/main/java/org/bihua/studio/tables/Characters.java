package org.bihua.studio.tables;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.bihua.engine.reference.Gb2312;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** Lists of characters. */
final class Characters {
    private Characters() {}

    /** GB 2312 in its own order, which puts the common characters first, and then any others. */
    static List<String> gb2312And(Collection<String> others) {
        return Stream.of(Gb2312.common(), Gb2312.rare(), others)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    /** As many as are worth reading, and how many are left out. */
    static String abridged(List<String> characters, int most) {
        String shown = String.join(" ", characters.subList(0, Math.min(most, characters.size())));
        return characters.size() > most ? shown + "  " + Words.get("tables.more", characters.size() - most) : shown;
    }

    static Label listed(List<String> characters, int most) {
        return Widgets.wrapping(Widgets.label(Words.live(() -> abridged(characters, most)), "characters"));
    }

    /** A row's characters under a caption that counts them. */
    static Node section(List<String> characters) {
        return Widgets.column(
                "section",
                Widgets.label(Words.bind("tables.characters.count", characters.size()), "caption"),
                characters.isEmpty()
                        ? Detail.note(Words.bind("tables.characters.none"))
                        : listed(characters, characters.size()));
    }
}
