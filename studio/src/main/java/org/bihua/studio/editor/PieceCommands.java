package org.bihua.studio.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Sheet;

/** Picking strokes and blobs by key, and what can be done with picked ink. */
final class PieceCommands {
    private PieceCommands() {}

    static void claim(Claims claims) {
        Editor editor = claims.editor();
        Predicate<Sheet> anyPicked = sheet -> !claims.picked().isEmpty();
        claims.on(Action.PREVIOUS_PIECE, sheet -> step(claims, sheet, -1));
        claims.on(Action.NEXT_PIECE, sheet -> step(claims, sheet, 1));
        claims.on(Action.PICK_MORE, sheet -> pickMore(claims, sheet));
        claimGiving(claims, Action.GIVE_TO_PREVIOUS, -1);
        claimGiving(claims, Action.GIVE_TO_NEXT, 1);
        claims.on(
                Action.NEW_GLYPH,
                anyPicked,
                sheet ->
                        editor.apply(new Edit.AddGlyph(lineOfPicked(claims, sheet), claims.picked()), claims.picked()));
        claims.on(Action.NEW_LINE, anyPicked, sheet -> {
            Layout layout = claims.row(sheet).line().layout();
            editor.apply(
                    new Edit.AddLine(claims.picked(), layout == Layout.CHARACTER ? Layout.HORIZONTAL : layout),
                    claims.picked());
        });
        claims.on(
                Action.NOISE,
                sheet -> !claims.picked()
                        .minus(sheet.sample().annotation().noise())
                        .isEmpty(),
                sheet -> editor.apply(new Edit.SetAside(claims.picked())));
        claims.on(
                Action.NOT_NOISE,
                sheet -> claims.picked().intersects(sheet.sample().annotation().noise()),
                sheet -> editor.apply(new Edit.TakeBack(claims.picked()), claims.picked()));
    }

    private static void claimGiving(Claims claims, Action action, int offset) {
        claims.on(
                action,
                sheet -> !claims.picked().isEmpty()
                        && claims.figure(sheet, offset).isPresent(),
                sheet -> {
                    Place to = claims.editor().place().moved(offset);
                    claims.editor().apply(new Edit.MoveInk(to.line(), to.glyph(), claims.picked()), claims.picked());
                });
    }

    /** Goes round the pieces of the selected glyph, and then those that are in no glyph. */
    private static void step(Claims claims, Sheet sheet, int direction) {
        Splits splits = new Splits(sheet, claims.row(sheet));
        List<Region> pieces = new ArrayList<>(
                splits.piecesOf(claims.figure(sheet, 0).map(Figure::region).orElse(Region.EMPTY)));
        int own = pieces.size();
        pieces.addAll(splits.piecesOf(
                sheet.unowned().intersection(claims.row(sheet).line().region())));
        if (!pieces.isEmpty()) {
            int current = pieces.indexOf(claims.picked());
            int start = direction > 0 ? 0 : own - 1;
            claims.editor()
                    .focus()
                    .picked
                    .set(pieces.get(Math.floorMod(current < 0 ? start : current + direction, pieces.size())));
        }
    }

    /** Adds the piece of the selected glyph that follows the last picked one. */
    private static void pickMore(Claims claims, Sheet sheet) {
        Region picked = claims.picked();
        List<Region> pieces = new Splits(sheet, claims.row(sheet))
                .piecesOf(claims.figure(sheet, 0).map(Figure::region).orElse(Region.EMPTY));
        int next = pieces.size();
        while (next > 0 && !pieces.get(next - 1).intersects(picked)) {
            next--;
        }
        if (next < pieces.size()) {
            claims.editor().focus().picked.set(picked.union(pieces.get(next)));
        }
    }

    private static int lineOfPicked(Claims claims, Sheet sheet) {
        return sheet.rows().stream()
                .filter(row -> row.line().region().intersects(claims.picked()))
                .max(Comparator.comparingInt(
                        row -> row.line().region().intersection(claims.picked()).size()))
                .orElse(claims.row(sheet))
                .index();
    }
}
