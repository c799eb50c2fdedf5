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
        String transcript = InkMl.annotation(root, TRUTH);
        if (groups.lines.isEmpty() && transcript.isEmpty()) {
            groups.collectOfficeLines(root);
        }
        return groups.lines.isEmpty() ? Truths.ofText(transcript) : new Truth.Lines(groups.lines);
    }

    /** Office marks the lines that it found. They are used if there are several, and they hold all the ink. */
    private void collectOfficeLines(Xml root) throws IOException {
        for (Xml group : root.descendants("traceGroup").toList()) {
            boolean isLine = group.children("annotationXML")
                    .flatMap(annotation -> annotation.descendants("context"))
                    .anyMatch(context -> context.attribute("type").equals("line"));
            Region ink = isLine ? traces.regionOf(group).minus(claimed) : Region.EMPTY;
            if (!ink.isEmpty()) {
                claimed = claimed.union(ink);
                lines.add(Truths.lineOf(traces.ink(), ink, ""));
            }
        }
        if (lines.size() < 2 || !claimed.equals(traces.ink().writing())) {
            lines.clear();
        }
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
