package org.bihua.projects.formats.ink;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.input.Xml;
import org.bihua.projects.formats.truth.Truth;
import org.bihua.projects.formats.truth.Truths;

/** Reads InkML's ground truth: an innermost labelled group is a glyph, and glyphs with one parent are a line. */
final class InkMlGroups {
    private static final String TRUTH = "truth";
    /** Several characters with a Chinese one among them are text. Others, such as {@code \sum}, name one glyph. */
    private static final Pattern TEXT = Pattern.compile("(?s)(?=.*\\p{IsHan})\\X\\X.*");

    private final InkMlTraces traces;
    private final List<Truth.Line> lines = new ArrayList<>();
    private Region claimed = Region.EMPTY;

    private InkMlGroups(InkMlTraces traces) {
        this.traces = traces;
    }

    static Truth truthOf(Xml root, InkMlTraces traces) throws IOException {
        InkMlGroups groups = new InkMlGroups(traces);
        groups.collect(root);
        return groups.lines.isEmpty() ? Truths.ofText(InkMl.annotation(root, TRUTH)) : new Truth.Lines(groups.lines);
    }

    private void collect(Xml parent) throws IOException {
        List<LabelledGlyph> glyphs = new ArrayList<>();
        for (Xml group : parent.children()) {
            String label = labelOf(group);
            if (group.descendants().anyMatch(inner -> !labelOf(inner).isEmpty())) {
                endLine(glyphs);
                collect(group);
            } else if (TEXT.matcher(label).matches()) {
                endLine(glyphs);
                lines.add(Truths.lineOf(traces.ink(), claim(group), label));
            } else if (!label.isEmpty()) {
                glyphs.add(new LabelledGlyph(claim(group), label));
            }
        }
        endLine(glyphs);
    }

    private void endLine(List<LabelledGlyph> glyphs) {
        if (!glyphs.isEmpty()) {
            lines.add(Truths.lineOf(traces.ink(), glyphs));
            glyphs.clear();
        }
    }

    private Region claim(Xml group) throws IOException {
        Region region = traces.regionOf(group);
        if (region.isEmpty() || region.intersects(claimed)) {
            throw group.problem("the group \"" + labelOf(group) + "\" "
                    + (region.isEmpty() ? "has no ink" : "shares ink with an earlier one"));
        }
        claimed = claimed.union(region);
        return region;
    }

    private static String labelOf(Xml element) {
        boolean isGroup = element.name().equals("traceGroup") || element.name().equals("traceView");
        return isGroup ? InkMl.annotation(element, TRUTH) : "";
    }
}
