package org.bihua.studio.editor;

import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.actions.Commands;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Row;

/** Gives the catalogue's editing actions their effects. */
public final class EditorCommands {
    private EditorCommands() {}

    /** {@code advance} opens the next sample of the queue, and {@code seekDoubt} the next that has a doubt. */
    public static void claim(Editor editor, Commands commands, Runnable advance, Runnable seekDoubt) {
        Claims claims = new Claims(editor, commands);
        claimMoves(claims, seekDoubt);
        claimConfirming(claims, advance);
        GlyphCommands.claim(claims);
        PieceCommands.claim(claims);
        LineCommands.claim(claims);
    }

    private static void claimMoves(Claims claims, Runnable seekDoubt) {
        Editor editor = claims.editor();
        claims.on(Action.PREVIOUS_GLYPH, sheet -> editor.select(Places.glyphsOn(sheet, editor.place(), -1)));
        claims.on(Action.NEXT_GLYPH, sheet -> editor.select(Places.glyphsOn(sheet, editor.place(), 1)));
        claims.on(Action.FIRST_GLYPH, sheet -> editor.select(Place.START));
        claims.on(Action.LAST_GLYPH, sheet -> editor.select(Places.last(sheet)));
        claims.on(Action.PREVIOUS_LINE, sheet -> editor.select(Places.linesOn(sheet, editor.place(), -1)));
        claims.on(Action.NEXT_LINE, sheet -> editor.select(Places.linesOn(sheet, editor.place(), 1)));
        claims.on(Action.NEXT_DOUBT, sheet -> Places.nextDoubt(sheet, editor.place())
                .ifPresentOrElse(editor::select, seekDoubt));
    }

    /** Enter confirms no more than can be checked at a glance: one line. */
    private static void claimConfirming(Claims claims, Runnable advance) {
        Editor editor = claims.editor();
        Runnable onwards =
                () -> editor.sheet().get().flatMap(Places::firstUnconfirmed).ifPresentOrElse(editor::select, advance);
        claims.on(Action.CONFIRM, sheet -> {
            Row row = claims.row(sheet);
            if (editor.preview().get().isPresent()) {
                // What is on the canvas is not yet stored, and what is stored is out of sight.
                claims.commands().get(Action.TAKE_READING).run();
            } else if (row.line().confirmed()
                    || row.line()
                            .region()
                            .minus(sheet.sample().annotation().noise())
                            .isEmpty()) {
                onwards.run();
            } else {
                editor.apply(new Edit.ConfirmLine(row.index()), Region.EMPTY, onwards);
            }
        });
        claims.onGlyph(Action.CONFIRM_GLYPH, 0, figure -> {
            Place place = figure.place();
            Runnable next =
                    () -> editor.sheet().get().ifPresent(now -> editor.select(Places.glyphsOn(now, editor.place(), 1)));
            if (figure.glyph().confirmed()) {
                next.run();
            } else {
                editor.apply(new Edit.ConfirmGlyph(place.line(), place.glyph()), figure.region(), next);
            }
        });
        claims.on(
                Action.UNCONFIRM,
                sheet -> claims.figure(sheet, 0)
                        .filter(figure -> figure.glyph().confirmed())
                        .isPresent(),
                sheet -> editor.apply(
                        new Edit.Unconfirm(editor.place().line(), editor.place().glyph())));
    }
}
