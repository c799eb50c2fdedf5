package org.bihua.studio.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.projects.tables.TableEdit;
import org.bihua.projects.tables.Tables;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** The form for a contrast relation, under the glyphs that it is to tell apart. A click on an element picks it. */
final class ContrastForm {
    private static final int MOST_ELEMENTS = 99;

    /** Side by side, more than these could not be compared. */
    private static final int MOST_GLYPHS = 12;

    private final Desk desk;
    private final Form form;
    private final Property<String> character;
    private final Property<String> first;
    private final Property<Contrast.Relation> relation;
    private final Property<String> second;
    private final ObjectBinding<Optional<Contrast>> drafted;
    private final FlowPane cards = Widgets.styled(new FlowPane(), "rivals");
    private boolean picksSecond;

    private ContrastForm(Desk desk, Form form, String storedCharacter, Optional<Contrast> stored) {
        this.desk = desk;
        this.form = form;
        character = form.text("tables.column.character", storedCharacter, "short");
        first = form.text(
                "tables.column.first-element",
                stored.map(contrast -> String.valueOf(contrast.first())).orElse(""),
                "short");
        relation = form.choice(
                "tables.column.relation",
                List.of(Contrast.Relation.values()),
                stored.map(Contrast::relation).orElse(Contrast.Relation.LONGER));
        second = form.text(
                "tables.column.second-element",
                stored.map(contrast -> String.valueOf(contrast.second())).orElse(""),
                "short");
        drafted = Bindings.createObjectBinding(this::validContrast, character, first, relation, second);
        form.proposing(() -> replacing(stored, contrast()));
    }

    static Detail changing(Desk desk, Contrast stored, List<String> group) {
        return new ContrastForm(desk, Form.changing(desk), stored.character(), Optional.of(stored))
                .detail(
                        Widgets.label(
                                Words.live(() -> Words.get(
                                        "tables.relation.in", stored.character(), Contrasts.sentenceOf(stored))),
                                "title"),
                        group);
    }

    /** For the first of a group of characters, or for any character if there is no group. */
    static Detail adding(Desk desk, Node title, List<String> group) {
        return new ContrastForm(
                        desk,
                        Form.adding(desk, "tables.add-relation"),
                        group.stream().findFirst().orElse(""),
                        Optional.empty())
                .detail(title, group);
    }

    private Detail detail(Node title, List<String> group) {
        if (group.isEmpty()) {
            character.subscribe((before, typed) -> compare(tables -> groupOf(typed.strip(), tables.codes())));
        } else {
            compare(tables -> group);
        }
        return Detail.of(title, cards, Detail.note(Words.bind("tables.pick")), form);
    }

    /** Standard forms need no model, so they do not queue behind evidence and previews. */
    private void compare(Function<Tables, List<String>> group) {
        desk.session().browsing().run(() -> rivalsIn(group), this::show);
    }

    private List<RivalCard.Rival> rivalsIn(Function<Tables, List<String>> group) {
        Tables tables = desk.session().project().tables();
        return group.apply(tables).stream()
                .limit(MOST_GLYPHS)
                .map(each -> RivalCard.Rival.of(each, tables.codes()))
                .toList();
    }

    private void show(List<RivalCard.Rival> rivals) {
        cards.getChildren().clear();
        for (RivalCard.Rival rival : rivals) {
            cards.getChildren()
                    .add(new RivalCard(desk, rival, drafted, picked(), element -> pick(rival.character(), element)));
        }
    }

    private static List<String> groupOf(String character, CodeTables codes) {
        return codes.mainCodeOf(character)
                .map(code -> codes.duplicates().getOrDefault(code, List.of(character)))
                .orElse(List.of());
    }

    private ObservableValue<List<String>> picked() {
        return Bindings.createObjectBinding(
                () -> List.of(Typed.folded(first.getValue()), Typed.folded(second.getValue())), first, second);
    }

    /** Clicks give the first element and the second in turn, and start again in another glyph. */
    private void pick(String in, int element) {
        if (picksSecond && in.equals(character.getValue())) {
            second.setValue(String.valueOf(element));
            picksSecond = false;
        } else {
            character.setValue(in);
            first.setValue(String.valueOf(element));
            second.setValue("");
            picksSecond = true;
        }
    }

    private Contrast contrast() {
        String in = Typed.word("tables.column.character", character.getValue());
        int one = Typed.number("tables.column.first-element", first.getValue(), 1, MOST_ELEMENTS);
        int other = Typed.number("tables.column.second-element", second.getValue(), 1, MOST_ELEMENTS);
        if (one == other) {
            throw Refusal.of("same-element");
        }
        return new Contrast(in, one, relation.getValue(), other);
    }

    private Optional<Contrast> validContrast() {
        try {
            return Optional.of(contrast());
        } catch (IllegalArgumentException unfinished) {
            return Optional.empty();
        }
    }

    private static TableEdit replacing(Optional<Contrast> stored, Contrast wanted) {
        return tables -> {
            CodeTables codes = tables.codes();
            if (codes.mainCodeOf(wanted.character()).isEmpty()) {
                throw Refusal.of("uncoded", wanted.character());
            }
            List<Contrast> contrasts = new ArrayList<>(codes.contrasts());
            int place =
                    stored.map(contrasts::indexOf).filter(index -> index >= 0).orElse(contrasts.size());
            stored.ifPresent(contrasts::remove);
            if (contrasts.contains(wanted)) {
                throw Refusal.of("known-relation", wanted.character());
            }
            contrasts.add(place, wanted);
            return tables.with(codes.withContrasts(contrasts));
        };
    }
}
