package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bihua.engine.sample.Medium;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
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
                        open.id(), new Origin("2.inkml", 0, "scrawler", false), Medium.INK, "南京市", 3, 2, 0, false));
    }

    private List<String> texts(Order order, State state, String text) {
        QueueQuery query = new QueueQuery(order, state, text);
        List<String> texts =
                project.queue(query, 0, 100).stream().map(QueueEntry::text).toList();
        assertThat(project.count(query)).isEqualTo(texts.size());
        return texts;
    }
}
