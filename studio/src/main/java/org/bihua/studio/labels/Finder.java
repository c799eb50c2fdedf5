package org.bihua.studio.labels;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.decode.Reading;
import org.bihua.engine.sample.Layout;
import org.bihua.studio.editor.Inquiry;
import org.bihua.studio.pad.Pad;
import org.bihua.studio.session.Session;

/** What has been typed or drawn, the characters that it may mean, and which of them is marked. */
final class Finder {
    final StringProperty query = new SimpleStringProperty("");
    final ObjectProperty<List<Entry>> found = new SimpleObjectProperty<>(List.of());
    final IntegerProperty marked = new SimpleIntegerProperty();
    final Pad pad;

    private final Session session;
    private final Inquiry<Question, List<Entry>> inquiry;

    Finder(Session session) {
        this.session = session;
        pad = new Pad(session, Layout.CHARACTER);
        inquiry = new Inquiry<>(
                session.thinking(),
                Bindings.createObjectBinding(
                        () -> Optional.of(
                                new Question(query.get(), pad.reading().get())),
                        query,
                        pad.reading()),
                Finder::answer);
        inquiry.answer()
                .subscribe(answer -> answer.ifPresent(entries -> {
                    marked.set(0);
                    found.set(entries);
                }));
        query.subscribe(text -> pad.clear());
    }

    Optional<Entry> markedEntry() {
        return found.get().stream().skip(marked.get()).findFirst();
    }

    void move(int places) {
        marked.set(Math.max(0, Math.min(found.get().size() - 1, marked.get() + places)));
    }

    /** Runs once the answer to what has been typed so far is in, so that a quick Enter never takes an older one. */
    void whenAnswered(Runnable action) {
        session.thinking().run(() -> action, Runnable::run);
    }

    /** Narrows the search to the characters that also hold a component. */
    void addComponent(String component) {
        query.set((query.get().strip() + " " + component).strip() + " ");
    }

    /** Puts a character in place of the pinyin or the drawing that found it, to go on from it as a component. */
    void takeAsComponent(String character) {
        String before = pad.blank().get() ? "" : query.get().strip();
        query.set((before + " " + character).strip() + " ");
    }

    private static List<Entry> answer(Question question) {
        List<String> labels = question.drawn().glyphs().isEmpty()
                ? Lexicon.shared().find(question.typed())
                : question.drawn().glyphs().get(0).candidates().stream()
                        .map(Candidate::label)
                        .toList();
        return labels.stream().map(Entry::of).toList();
    }

    private record Question(String typed, Reading drawn) {}
}
