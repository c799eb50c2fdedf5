package org.bihua.projects.imports;

import org.bihua.projects.formats.truth.Truth;

/** Counts up one {@link ImportPreview.Finding}. */
final class Tally {
    private final String format;
    private final String labels;
    private long files;
    private long added;
    private long labelled;
    private long known;
    private long glyphs;
    private long linesToAlign;
    private long unlabelled;

    Tally(String format, String labels) {
        this.format = format;
        this.labels = labels;
    }

    void file() {
        files++;
    }

    void added(Truth truth) {
        added++;
        count(truth);
    }

    void labelled(Truth truth) {
        labelled++;
        count(truth);
    }

    void known() {
        known++;
    }

    boolean hasSamples() {
        return files > 0;
    }

    ImportPreview.Finding finding() {
        return new ImportPreview.Finding(
                format, labels, files, added, labelled, known, glyphs, linesToAlign, unlabelled);
    }

    private void count(Truth truth) {
        if (truth instanceof Truth.Whole whole) {
            glyphs += whole.annotation().glyphs().size();
        } else if (truth instanceof Truth.Text text) {
            linesToAlign += text.lines().size();
        } else if (truth instanceof Truth.Lines placed) {
            for (Truth.Line line : placed.lines()) {
                glyphs += line.glyphs().size();
                linesToAlign += line.glyphs().isEmpty() && !line.text().isBlank() ? 1 : 0;
            }
            unlabelled += placed.lines().stream().allMatch(line -> line.text().isBlank()) ? 1 : 0;
        } else {
            unlabelled++;
        }
    }
}
