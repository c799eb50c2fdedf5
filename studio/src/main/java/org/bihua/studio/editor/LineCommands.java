package org.bihua.studio.editor;

import java.util.List;
import java.util.function.Predicate;
import org.bihua.engine.language.Language;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.projects.edit.Edit;
import org.bihua.studio.actions.Action;
import org.bihua.studio.canvas.Figure;
import org.bihua.studio.canvas.Place;
import org.bihua.studio.canvas.Sheet;

/** Actions on the selected line, and on how the whole sample is taken. */
final class LineCommands {
    private LineCommands() {}

    static void claim(Claims claims) {
        Editor editor = claims.editor();
        Predicate<Sheet> hasNext =
                sheet -> editor.place().line() + 1 < sheet.rows().size();
        claims.on(Action.SPLIT_LINE, sheet -> claims.figure(sheet, -1).isPresent(), sheet -> {
            List<Figure> before =
                    claims.row(sheet).figures().subList(0, editor.place().glyph());
            editor.apply(new Edit.SplitLine(
                    editor.place().line(),
                    Region.unionOf(before.stream().map(Figure::region).toList())));
        });
        claims.on(
                Action.JOIN_LINES,
                hasNext,
                sheet -> editor.apply(new Edit.JoinLines(editor.place().line())));
        claims.on(Action.LINE_EARLIER, sheet -> editor.place().line() > 0, sheet -> move(editor, -1));
        claims.on(Action.LINE_LATER, hasNext, sheet -> move(editor, 1));
        claims.on(
                Action.READ_AGAIN,
                sheet -> editor.apply(new Edit.ReadAgain(editor.place().line())));
        claims.on(
                        Action.VERTICAL,
                        sheet -> editor.apply(new Edit.SetLayout(
                                editor.place().line(),
                                claims.row(sheet).vertical() ? Layout.HORIZONTAL : Layout.VERTICAL)))
                .checkedIf(editor.holds(sheet -> claims.row(sheet).vertical()));
        for (SampleKind kind : SampleKind.values()) {
            claims.on(
                            Action.valueOf("KIND_" + kind),
                            sheet -> kind != SampleKind.OVERLAID || sheet.handwriting() instanceof Ink,
                            sheet -> editor.apply(new Edit.SetKind(kind)))
                    .checkedIf(editor.holds(sheet -> kindOf(sheet) == kind));
        }
        for (Language language : Language.values()) {
            claims.on(Action.valueOf("LANGUAGE_" + language), sheet -> editor.apply(new Edit.SetLanguage(language)))
                    .checkedIf(editor.holds(sheet -> sheet.sample().annotation().language() == language));
        }
    }

    private static void move(Editor editor, int direction) {
        int line = editor.place().line();
        editor.apply(new Edit.MoveLine(line, line + direction));
    }

    private static SampleKind kindOf(Sheet sheet) {
        if (sheet.rows().size() > 1) {
            return SampleKind.PAGE;
        }
        return switch (sheet.row(Place.START).line().layout()) {
            case CHARACTER -> SampleKind.CHAR;
            case OVERLAID -> SampleKind.OVERLAID;
            case HORIZONTAL, VERTICAL -> SampleKind.LINE;
        };
    }
}
