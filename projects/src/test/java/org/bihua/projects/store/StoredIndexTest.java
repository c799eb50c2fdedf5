package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The index agrees with the samples themselves, in a project of several blocks, whatever was stored of it. */
class StoredIndexTest {
    private static final Provenance.Person BY = new Provenance.Person("tester", Instant.EPOCH);
    private static final List<String> LABELS = List.of("北", "京", "𠮷", "ab");
    private static final List<String> WRITERS = List.of("", "7", "北京的作者");
    private static final QueueQuery DOUBTFUL = QueueQuery.ALL.in(QueueQuery.Order.DOUBTFUL_FIRST);

    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private Store store;
    private int made;

    @BeforeEach
    void fill() {
        store = Store.open(folder, true);
        add(2600);
    }

    @AfterEach
    void close() {
        store.database().close();
    }

    @Test
    void itFollowsChangesThatWereMadeSinceItWasStored() {
        assertAgrees();
        for (int changes : new int[] {10, 300}) {
            reopen();
            store.journal().editAll(Action.LABEL, BY, batch -> random.longs(changes, 1, made + 1)
                    .filter(id -> batch.put(id, annotation()))
                    .sum());
            add(3);
            reopen();
            assertAgrees();
        }
    }

    @Test
    void aQueueThatIsAskedForAgainFollowsEachChange() {
        for (QueueQuery query : List.of(DOUBTFUL.byWriter("7"), QueueQuery.ALL.withCharacter("北"))) {
            for (int edit = 0; edit < 10; edit++) {
                store.queue().ids(query);
                store.journal().editAll(Action.LABEL, BY, batch -> random.longs(3, 1, made + 1)
                        .filter(id -> batch.put(id, annotation()))
                        .sum());
                add(20);

                long[] followed = store.queue().ids(query);

                store.queue().ids(QueueQuery.ALL);
                assertThat(followed).isEqualTo(store.queue().ids(query));
            }
        }
    }

    @Test
    void itForgetsAnImportThatWasUndoneAndSweptAway() {
        add(2100);
        store.journal().undo();
        assertAgrees();
        store.journal().edit(1, Action.LABEL, BY, sample -> annotation());
        store.catalogue().sweep();
        reopen();

        add(20);

        assertAgrees();
    }

    @Test
    void aDamagedBlockIsMadeAgain() {
        int damaged = store.database()
                .write(db -> db.execute("UPDATE index_block SET content = X'01' || content WHERE number = 2"));
        reopen();

        assertThat(damaged).isOne();
        assertAgrees();
    }

    private void assertAgrees() {
        List<Sample> all = store
                .samples()
                .findAll(LongStream.rangeClosed(1, made).boxed().toList())
                .stream()
                .sorted(Comparator.comparingLong(Sample::id))
                .toList();
        List<Sample> doubtful = all.stream()
                .sorted(Comparator.comparing(sample -> Summary.certaintyOf(sample.annotation())))
                .toList();
        assertThat(all).hasSize((int) store.queue().status().samples());
        assertFinds(QueueQuery.ALL, all, sample -> true);
        assertFinds(DOUBTFUL, doubtful, sample -> true);
        assertFinds(QueueQuery.ALL.with(QueueQuery.State.UNCONFIRMED), all, sample -> !sample.annotation()
                .confirmed());
        for (String writer : WRITERS) {
            assertFinds(DOUBTFUL.byWriter(writer), doubtful, sample -> sample.origin()
                    .writer()
                    .equals(writer));
        }
        for (String label : LABELS) {
            assertFinds(QueueQuery.ALL.withText(label), all, sample -> (sample.annotation()
                                    .text() + " " + sample.origin().writer())
                    .contains(label));
            assertThat(store.index().glyphs(QueueQuery.ALL.withCharacter(label)).toList())
                    .isEqualTo(all.stream()
                            .flatMap(PlacedGlyph::allIn)
                            .filter(placed -> placed.glyph().label().equals(label))
                            .map(placed -> GlyphFacts.of(placed.sample().id(), placed.glyph()))
                            .toList());
        }
    }

    /** Near the start the table may answer, and further on the index does. */
    private void assertFinds(QueueQuery query, List<Sample> inOrder, Predicate<Sample> wanted) {
        List<Long> ids = inOrder.stream().filter(wanted).map(Sample::id).toList();
        assertThat(LongStream.of(store.queue().ids(query)).boxed().toList()).isEqualTo(ids);
        for (int offset : new int[] {0, 1990, 2010, 9000}) {
            assertThat(store.queue().page(query, offset, 30).stream().map(QueueEntry::id))
                    .containsExactlyElementsOf(
                            ids.stream().skip(offset).limit(30).toList());
        }
    }

    private void add(int samples) {
        try (Intake intake = store.intake(Action.IMPORT, BY)) {
            intake.take(Stream.generate(() -> new Arrival(
                            new Origin("file " + made / 700, made, oneOf(WRITERS), false),
                            Ink.of(List.of(Stroke.of(0, 0, 1, 1, 2, ++made))),
                            annotation()))
                    .limit(samples)
                    .toList());
        }
    }

    private Annotation annotation() {
        List<AnnotatedGlyph> glyphs = IntStream.range(0, random.nextInt(4))
                .mapToObj(point -> AnnotatedGlyph.given(Region.range(point, point + 1), oneOf(LABELS), BY)
                        .withCandidates(List.of(new Candidate(oneOf(LABELS), random.nextFloat())))
                        .withConfirmation(random.nextInt(4) == 0 ? BY : null))
                .toList();
        return new Annotation(
                List.of(new Line(Region.range(0, 3), Layout.HORIZONTAL, glyphs, null)), Region.EMPTY, Language.NONE);
    }

    private String oneOf(List<String> texts) {
        return texts.get(random.nextInt(texts.size()));
    }

    private void reopen() {
        close();
        store = Store.open(folder, false);
    }
}
