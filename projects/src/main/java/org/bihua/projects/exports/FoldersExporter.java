package org.bihua.projects.exports;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.bihua.engine.sample.Handwriting;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.formats.labels.FolderNames;

/** A folder for each label, with an image for each glyph, and a table that names their writers. */
final class FoldersExporter implements Exporter {
    private static final String TABLE = "labels.tsv";
    private static final int MAX_NAME_BYTES = 255;

    /** What would break a row, or might run as a formula in a spreadsheet. A lone sign is no formula. */
    private static final Pattern NO_CELL = Pattern.compile("\\p{Cc}|^\\s|\\s$|(^|[,;])[\\h\"]*[=+\\-@＝＋－＠].");

    private boolean hasTable;

    @Override
    public Exporter forAnotherFolder() {
        return new FoldersExporter();
    }

    @Override
    public Grain grain() {
        return Grain.GLYPH;
    }

    @Override
    public Optional<Loss.Kind> objectionTo(AnnotatedGlyph glyph, Handwriting handwriting) {
        return FolderNames.of(glyph.label()).length() > MAX_NAME_BYTES
                ? Optional.of(Loss.Kind.UNFIT_LABEL)
                : Optional.empty();
    }

    @Override
    public void countLosses(Excerpt excerpt, Losses losses) {
        excerpt.countStrokes(losses);
        excerpt.countPlaces(losses);
        excerpt.countWriterUnless(excerpt.glyphs().stream().allMatch(glyph -> getsRow(glyph, excerpt)), losses);
    }

    @Override
    public void write(Excerpt excerpt, Folder folder) throws IOException {
        Cutouts cutouts = new Cutouts(excerpt);
        List<AnnotatedGlyph> glyphs = excerpt.glyphs();
        for (int i = 0; i < glyphs.size(); i++) {
            AnnotatedGlyph glyph = glyphs.get(i);
            String file = FolderNames.of(glyph.label()) + "/" + excerpt.name() + "-" + i + ".png";
            folder.write(file, cutouts.of(glyph));
            if (getsRow(glyph, excerpt)) {
                folder.append(TABLE, hasTable ? "" : "file\tlabel\twriter\n");
                folder.append(TABLE, file + "\t" + cell(glyph.label()) + "\t" + cell(excerpt.writer()) + "\n");
                hasTable = true;
            }
        }
    }

    private static boolean getsRow(AnnotatedGlyph glyph, Excerpt excerpt) {
        return !excerpt.writer().isEmpty()
                && !NO_CELL.matcher(excerpt.writer()).find()
                && !NO_CELL.matcher(glyph.label()).find();
    }

    private static String cell(String text) {
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
