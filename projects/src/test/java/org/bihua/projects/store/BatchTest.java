package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final Provenance.Person BY = new Provenance.Person("tester", Instant.EPOCH);

    @TempDir
    Path temp;

    private Store store;

    @BeforeEach
    void fill() {
        store = Store.open(temp, true);
        store.furnish(() -> List.of(arrival(1), arrival(2)));
    }

    @AfterEach
    void close() {
        store.database().close();
    }

    @Test
    void changesAndNewSamplesAreUndoneAndRedoneAsOne() {
        long added = store.journal().editAll(Action.MERGE, BY, batch -> {
            long id = batch.add(arrival(3));
            List.of(1L, 2L, id).forEach(each -> confirm(batch, each));
            return id;
        });
        assertThat(added).isEqualTo(3);
        assertThat(store.queue().status()).isEqualTo(new Status(3, 3, 3, 3));

        assertThat(store.journal().undo().orElseThrow().sample()).isEmpty();
        assertThat(store.queue().status()).isEqualTo(new Status(2, 0, 2, 0));
        store.journal().redo();
        assertThat(store.queue().status()).isEqualTo(new Status(3, 3, 3, 3));
    }

    @Test
    void aStepOverOneSampleNamesIt() {
        store.journal().editAll(Action.CONFIRM, BY, batch -> confirm(batch, 2));

        assertThat(store.journal().nextUndo().orElseThrow().sample()).hasValue(2);
    }

    @Test
    void whatIsAlreadySoMakesNoStep() {
        boolean changed = store.journal()
                .editAll(
                        Action.MERGE,
                        BY,
                        batch -> batch.put(
                                batch.add(arrival(2)), batch.annotation(2).orElseThrow()));

        assertThat(changed).isFalse();
        assertThat(store.journal().nextUndo()).isEmpty();
    }

    @Test
    void aFailureHalfwayLeavesNothing() {
        assertThatThrownBy(() -> store.journal().editAll(Action.MERGE, BY, batch -> {
                    confirm(batch, batch.add(arrival(3)));
                    confirm(batch, 1);
                    return batch.put(99, batch.annotation(1).orElseThrow());
                }))
                .hasMessageContaining("no sample 99");

        assertThat(store.queue().status()).isEqualTo(new Status(2, 0, 2, 0));
        assertThat(store.journal().nextUndo()).isEmpty();
    }

    private static boolean confirm(Batch batch, long id) {
        return batch.put(id, batch.annotation(id).orElseThrow().withEachGlyph(glyph -> glyph.withConfirmation(BY)));
    }

    private static Arrival arrival(long seed) {
        Handwriting ink = InkFiles.scrawled(seed, "北").handwriting();
        Line line =
                new Line(ink.writing(), Layout.CHARACTER, List.of(AnnotatedGlyph.given(ink.writing(), "北", BY)), null);
        return new Arrival(
                new Origin("a", 0, "", false), ink, new Annotation(List.of(line), Region.EMPTY, Language.GENERAL));
    }
}
