package org.bihua.studio.editor;

import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Handle;
import org.bihua.studio.canvas.Row;
import org.bihua.studio.canvas.Sheet;

/** Cutting, joining and deleting the selected glyph, and moving its end. */
final class GlyphCommands {
    private GlyphCommands() {}

    static void claim(Claims claims) {
        Editor editor = claims.editor();
        claims.onGlyph(
                Action.JOIN,
                1,
                next -> editor.apply(
                        new Edit.Join(next.place().line(), next.place().glyph() - 1)));
        claims.onGlyph(
                Action.JOIN_PREVIOUS,
                -1,
                previous -> editor.apply(
                        new Edit.Join(previous.place().line(), previous.place().glyph())));
        claims.onGlyph(
                Action.DELETE,
                0,
                figure -> editor.apply(
                        claims.picked().isEmpty()
                                ? new Edit.Delete(
                                        figure.place().line(), figure.place().glyph())
                                : new Edit.SetAside(claims.picked())));
        claims.on(Action.CUT, sheet -> claims.figure(sheet, 0).isPresent(), sheet -> cut(claims, sheet));
        claims.on(
                Action.BOUNDARY_BACK, sheet -> claims.figure(sheet, 1).isPresent(), sheet -> nudge(claims, sheet, -1));
        claims.on(
                Action.BOUNDARY_FORWARD,
                sheet -> claims.figure(sheet, 1).isPresent(),
                sheet -> nudge(claims, sheet, 1));
    }

    /** Cuts before the picked piece if there is one, and otherwise at the likeliest place. */
    private static void cut(Claims claims, Sheet sheet) {
        Figure figure = claims.figure(sheet, 0).orElseThrow();
        Splits splits = new Splits(sheet, claims.row(sheet));
        Region first = figure.region().intersects(claims.picked())
                ? Region.unionOf(splits.piecesOf(figure.region()).stream()
                        .takeWhile(piece -> !piece.intersects(claims.picked()))
                        .toList())
                : splits.likeliest(figure.region());
        claims.editor().apply(new Edit.Cut(figure.place().line(), figure.place().glyph(), first), first);
    }

    private static void nudge(Claims claims, Sheet sheet, int direction) {
        Row row = claims.row(sheet);
        Handle handle = new Handle(
                row,
                claims.figure(sheet, 0).orElseThrow(),
                claims.figure(sheet, 1).orElseThrow());
        Region first = new Splits(sheet, row).nudged(handle, direction);
        Splits.moving(handle, first).ifPresent(edit -> claims.editor().apply(edit, first));
    }
}
