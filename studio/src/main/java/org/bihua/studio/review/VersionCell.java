package org.bihua.studio.review;

import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.history.GlyphVersion;
import org.bihua.projects.store.Step;
import org.bihua.studio.canvas.Signs;
import org.bihua.studio.canvas.Standing;
import org.bihua.studio.canvas.Thumbnail;
import org.bihua.studio.ui.Legible;
import org.bihua.studio.ui.Widgets;
import org.bihua.studio.ui.Words;

/** One state of a glyph's ink: how it was cut and labelled, what brought that about, and who. */
final class VersionCell extends ListCell<GlyphVersion> {
    private static final double PICTURE_SIZE = 44;
    private static final int MOST_GLYPHS = 3;

    private final Handwriting handwriting;

    VersionCell(Handwriting handwriting) {
        this.handwriting = handwriting;
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(GlyphVersion version, boolean empty) {
        super.updateItem(version, empty);
        setGraphic(empty ? null : rowOf(version));
    }

    private Node rowOf(GlyphVersion version) {
        HBox what = Widgets.row("what", Widgets.whole(Widgets.text(Words.get(keyOf(version)), "strong")));
        version.glyphs().stream()
                .map(AnnotatedGlyph::flag)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(flag -> what.getChildren().addAll(Signs.flag(), Widgets.text(wordsOf(flag), "small")));
        String who = version.step()
                .<Provenance>map(Step::by)
                .or(() -> version.glyphs().stream().findFirst().map(AnnotatedGlyph::labelBy))
                .map(Credits::inOneLine)
                .orElse("");
        HBox row = Widgets.row(
                "version", Widgets.growing(Widgets.column("deed", what, Widgets.text(who, "muted", "small"))));
        version.glyphs().stream().limit(MOST_GLYPHS).map(this::pictureOf).forEach(row.getChildren()::add);
        if (version.glyphs().isEmpty()) {
            row.getChildren().add(Widgets.whole(Widgets.label("review.history.no-glyph", "muted")));
        } else if (version.glyphs().size() > MOST_GLYPHS) {
            row.getChildren()
                    .add(Widgets.whole(Widgets.text("+" + (version.glyphs().size() - MOST_GLYPHS), "muted")));
        }
        return row;
    }

    private static String wordsOf(Flag flag) {
        String kind = Words.get(Words.key("review.flag", flag.kind()));
        return flag.remark().isEmpty() ? kind : kind + "  ·  " + flag.remark();
    }

    private Node pictureOf(AnnotatedGlyph glyph) {
        Box box = handwriting.boundsOf(glyph.region());
        double side = box.longerSide();
        Box square = new Box(box.centreX() - side / 2, box.centreY() - side / 2, side, side);
        return Widgets.row(
                "glyph",
                Thumbnail.of(handwriting, glyph.region(), square, PICTURE_SIZE, PICTURE_SIZE)
                        .node(),
                Widgets.column(
                        "reading",
                        Widgets.text(Legible.of(glyph.label()), "character"),
                        Standing.of(glyph).badge()));
    }

    private String keyOf(GlyphVersion version) {
        boolean oldest = getIndex() == getListView().getItems().size() - 1;
        return "review.step." + version.step().map(VersionCell::deedOf).orElse(oldest ? "arrived" : "read");
    }

    private static String deedOf(Step step) {
        return switch (step.action()) {
            case IMPORT, WRITE -> "arrived";
            case MOVE_BOUNDARY, MOVE_INK, ADD_GLYPH -> "boundary";
            case CUT -> "cut";
            case JOIN -> "join";
            case DELETE, SET_ASIDE -> "noise";
            case LABEL -> "label";
            case CONFIRM -> "confirm";
            case CONFIRM_IN_BULK -> "bulk";
            case UNCONFIRM -> "unconfirm";
            case TRANSCRIBE -> "transcript";
            case TAKE_READING, READ_AGAIN, TAKE_BACK, SET_LANGUAGE -> "read";
            case NAME_PART, REMOVE_PART, RESET_PARTS -> "parts";
            case SET_CODE, RESET_CODE -> "code";
            case FLAG -> "flag";
            case UNFLAG -> "unflag";
            case SUBMIT -> "submit";
            case ACCEPT -> "accept";
            case RESTORE -> "restore";
            case MERGE, SETTLE -> "merge";
            default -> "other";
        };
    }
}
