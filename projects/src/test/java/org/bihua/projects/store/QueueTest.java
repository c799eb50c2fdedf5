package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.QueueQuery.Order;
import org.bihua.projects.store.QueueQuery.State;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QueueTest extends InProject {
    @BeforeEach
    void fill() {
        imported(InkFiles.scrawled(1, "北京"));
        imported(InkFiles.scrawled(2, "100%"));
        project.apply(imported(InkFiles.scrawled(3, "南京市")).id(), new Edit.Unconfirm(0, 2));
        imported(InkFiles.scrawled(4, "𠮷田"));
    }

    @Test
    void ordersAndFilters() {
        assertThat(texts(Order.IMPORTED, State.ANY, "")).containsExactly("北京", "100%", "南京市", "𠮷田");
        assertThat(texts(Order.DOUBTFUL_FIRST, State.ANY, "")).containsExactly("南京市", "北京", "100%", "𠮷田");
        assertThat(texts(Order.IMPORTED, State.UNCONFIRMED, "")).containsExactly("南京市");
        assertThat(texts(Order.IMPORTED, State.CONFIRMED, "")).containsExactly("北京", "100%", "𠮷田");
        assertThat(texts(Order.IMPORTED, State.CONFIRMED, " 京 ")).containsExactly("北京");
        assertThat(texts(Order.IMPORTED, State.ANY, "3.inkml")).containsExactly("𠮷田");
    }

    @Test
    void filtersCombine() {
        imported(InkFiles.signed(InkFiles.scrawled(5, "𠮷"), "O'other"));
        project.apply(5, new Edit.SetKind(SampleKind.CHAR));
        project.apply(1, new Edit.Label(0, 0, "𠮷田"));
        project.apply(3, new Edit.SetFlag(0, 0, Flag.Kind.VARIANT, ""));
        QueueQuery all = QueueQuery.ALL;

        assertThat(texts(all.withCharacter("𠮷"))).containsExactly("𠮷田", "𠮷");
        assertThat(texts(all.withCharacter("𠮷田"))).containsExactly("𠮷田京");
        assertThat(texts(all.withCharacter("𠮷").byWriter("scrawler"))).containsExactly("𠮷田");
        assertThat(texts(all.fromSource("1.inkml"))).containsExactly("100%");
        assertThat(texts(all.ofKind(SampleKind.CHAR).on(Medium.INK))).containsExactly("𠮷");
        assertThat(texts(all.on(Medium.IMAGE))).isEmpty();
        assertThat(texts(all.with(State.FLAGGED))).containsExactly("南京市");
        assertThat(texts(all.withCharacter("京").in(Order.DOUBTFUL_FIRST))).containsExactly("南京市", "𠮷田京");
        assertThat(project.queue(all.byWriter("scrawler"), 2, 1))
                .extracting(QueueEntry::flagged)
                .containsExactly(1);
        assertThat(project.queue(all.byWriter("scrawler"), 9, 1)).isEmpty();
        assertThat(project.browse().writers())
                .containsExactly(new SampleQueue.Tally("O'other", 1), new SampleQueue.Tally("scrawler", 4));
        assertThat(project.browse().sources())
                .extracting(SampleQueue.Tally::name)
                .hasSize(5)
                .startsWith("0.inkml");
    }

    @Test
    void aFilterFollowsEditsUndoAndImports() {
        QueueQuery query = QueueQuery.ALL.withCharacter("田");
        project.undo();
        reopen();
        assertThat(texts(query)).isEmpty();
        project.redo();
        assertThat(texts(query)).containsExactly("𠮷田");

        project.undo();
        project.apply(1, new Edit.Label(0, 0, "田"));
        assertThat(texts(query)).containsExactly("田京");

        // This import sweeps the undone one away.
        imported(InkFiles.scrawled(6, "田地"));
        assertThat(texts(query)).containsExactly("田京", "田地");
        project.undo();
        project.undo();
        assertThat(texts(query)).isEmpty();
    }

    @Test
    void theNextDoubtIsInAnotherSampleAndGoesRound() {
        project.apply(1, new Edit.Unconfirm(0, 1));
        project.apply(4, new Edit.Unconfirm(0, 0));
        QueueQuery query = QueueQuery.ALL.in(Order.DOUBTFUL_FIRST);
        List<QueueEntry> listed = project.queue(query, 0, 3);

        project.apply(3, new Edit.ConfirmSample());
        assertThat(nextDoubt(query, listed.get(1))).contains("1 𠮷");
        assertThat(nextDoubt(QueueQuery.ALL, listed.get(1))).contains("3 𠮷");
        assertThat(nextDoubt(query, listed.get(2))).contains("0 京");

        project.apply(1, new Edit.SetFlag(0, 1, Flag.Kind.UNSURE, ""));
        assertThat(nextDoubt(query, listed.get(2))).isEmpty();
    }

    private Optional<String> nextDoubt(QueueQuery query, QueueEntry after) {
        return project.browse()
                .nextDoubt(query, after, 0.8)
                .map(doubt -> doubt.row() + " " + doubt.glyph().label());
    }

    @Test
    void searchesForTextAsText() {
        assertThat(texts(Order.IMPORTED, State.ANY, "%")).containsExactly("100%");
        assertThat(texts(Order.IMPORTED, State.ANY, "' OR ''='")).isEmpty();
    }

    @Test
    void pagesAndCounts() {
        assertThat(project.queue(QueueQuery.ALL, 1, 2))
                .extracting(QueueEntry::text)
                .containsExactly("100%", "南京市");
        assertThat(project.queue(QueueQuery.ALL, 4, 2)).isEmpty();
        assertThat(project.status()).isEqualTo(new Status(4, 3, 11, 10));
        QueueEntry open = project.queue(QueueQuery.ALL, 2, 1).get(0);
        assertThat(project.entry(open.id()))
                .isEqualTo(new QueueEntry(
                        open.id(),
                        new Origin("2.inkml", 0, "scrawler", false),
                        Medium.INK,
                        "南京市",
                        3,
                        2,
                        0,
                        false,
                        0,
                        null));
    }

    private List<String> texts(Order order, State state, String text) {
        return texts(new QueueQuery(order, state, text));
    }

    private List<String> texts(QueueQuery query) {
        List<String> texts =
                project.queue(query, 0, 100).stream().map(QueueEntry::text).toList();
        assertThat(project.count(query)).isEqualTo(texts.size());
        assertThat(Arrays.stream(project.browse().ids(query))
                        .mapToObj(id -> project.entry(id).text()))
                .isEqualTo(texts);
        return texts;
    }
}
