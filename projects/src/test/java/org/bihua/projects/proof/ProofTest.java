package org.bihua.projects.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bihua.engine.sample.Layout;
import org.bihua.projects.InProject;
import org.bihua.projects.InkFiles;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.GlyphRef;
import org.bihua.projects.annotation.PlacedGlyph;
import org.bihua.projects.edit.Edit;
import org.bihua.projects.store.GlyphFacts;
import org.bihua.projects.store.QueueQuery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProofTest extends InProject {
    private static final QueueQuery ALL = QueueQuery.ALL;

    @BeforeEach
    void fill() {
        imported(InkFiles.scrawled(1, "𠮷江𠮷"));
        imported(InkFiles.signed(InkFiles.scrawled(2, "河𠮷"), "other"));
    }

    @Test
    void charactersAreCountedAndListedWithinAFilter() {
        project.apply(1, new Edit.Unconfirm(0, 0));
        project.apply(1, new Edit.SetFlag(0, 2, Flag.Kind.VARIANT, ""));

        assertThat(project.proof().characters(ALL))
                .containsExactly(
                        new GlyphCount("𠮷", 3, 2, 1), new GlyphCount("江", 1, 1, 0), new GlyphCount("河", 1, 1, 0));
        assertThat(places(project.proof().glyphsOf("𠮷", ALL))).containsExactly("1.0", "1.2", "2.1");
        assertThat(places(project.proof().glyphsOf("𠮷", ALL.byWriter("other"))))
                .containsExactly("2.1");
        assertThat(places(project.proof().glyphsOf("𠮷", ALL.with(QueueQuery.State.FLAGGED))))
                .containsExactly("1.2");
        assertThat(places(project.proof().glyphsOf("𠮷", ALL.with(QueueQuery.State.CONFIRMED))))
                .containsExactly("1.2", "2.1");
    }

    @Test
    void aListedGlyphIsFoundWhereItNowIsOrNotAtAll() {
        List<GlyphFacts> listed = project.proof().glyphsOf("𠮷", ALL);

        project.apply(1, new Edit.Delete(0, 0));
        project.apply(2, new Edit.Label(0, 1, "吉"));

        assertThat(places(listed)).containsExactly("stale", "1.1", "stale");
    }

    @Test
    void aSubStructureComesFromTheTablesOrFromAPerson() {
        assertThat(places(project.proof().glyphsWith("氵", ALL))).containsExactly("1.1", "2.0");

        project.apply(
                2, new Edit.NamePart(0, 1, "氵", project.sample(2).handwriting().writing()));
        project.workbench().apply(tables -> tables.with(tables.structure().withAssignment("江", List.of())));

        assertThat(places(project.proof().glyphsWith("氵", ALL))).containsExactly("2.0", "2.1");
        assertThat(project.proof().subStructures(ALL)).contains(new GlyphCount("氵", 2, 2, 0));
    }

    @Test
    void aCorrectionMakesAPairWhoseContestedGlyphsComeFirst() {
        assertThat(project.proof().confusions(ALL)).isEmpty();
        InkFiles.importInto(
                project, InkFiles.bare(temp.resolve("read"), InkFiles.written(3, "明天去北京", Layout.HORIZONTAL)));

        project.apply(3, new Edit.Label(0, 2, "𠮷"));

        Confusion pair = new Confusion("去", "𠮷", 1);
        assertThat(project.proof().confusions(ALL)).contains(pair);
        assertThat(places(project.proof().glyphsOf(pair, ALL))).containsExactly("3.2", "1.0", "1.2", "2.1");
    }

    private List<String> places(List<GlyphFacts> glyphs) {
        List<GlyphRef> refs = glyphs.stream().map(GlyphFacts::ref).toList();
        Map<GlyphRef, PlacedGlyph> found = project.proof().load(refs);
        return refs.stream()
                .map(found::get)
                .map(at -> at == null ? "stale" : at.sample().id() + "." + at.index())
                .toList();
    }
}
