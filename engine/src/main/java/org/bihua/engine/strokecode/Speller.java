package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes down an analysis (the paper's section 3). */
final class Speller {
    private static final int MAX_COUNT = 9;

    /** Only horizontals and verticals longer than this share of the width are counted. */
    private static final double COUNTED_LENGTH = 0.2;

    /** 钅 and 衤 have five elements, of which table 3 lists four. A part with more is no sub-structure. */
    private static final int MAX_SUB_STRUCTURE = 5;

    private Speller() {}

    static Spelling spell(Analysis glyph) {
        GlyphForm form = glyph.form();
        List<Element> elements = glyph.elements();
        double margin = Contacts.OVERSHOOT * Tolerances.sizeOf(glyph.box());
        int[] sizes = new int[form.parts()];
        int[] crossingsIn = new int[form.parts()];
        int crossings = 0;
        long symbols = 0;
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            int part = element.part();
            if (sizes[part] < form.capacity()) {
                int index = form.groupOf(part) * Symbols.GROUP + sizes[part];
                symbols |= (long) element.type().symbol() << (Long.SIZE - Symbols.BITS * (index + 1));
            }
            sizes[part]++;
            for (Element earlier : elements.subList(0, i)) {
                int count = Polylines.crossings(element.points(), earlier.points(), margin);
                crossings += count;
                crossingsIn[part] += earlier.part() == part ? count : 0;
            }
        }
        int byGroup = Spelling.ALL_FIXED;
        for (int part = 0; part < sizes.length; part++) {
            if (sizes[part] <= (form == GlyphForm.F300 ? Symbols.GROUP : MAX_SUB_STRUCTURE)) {
                byGroup = Spelling.withCrossings(byGroup, form.groupOf(part), Math.min(MAX_COUNT, crossingsIn[part]));
            }
        }
        return new Spelling(new StrokeCode(statistics(glyph, crossings), form, symbols), byGroup);
    }

    private static int statistics(Analysis glyph, int crossings) {
        double shortest = COUNTED_LENGTH * glyph.box().width();
        List<ElementType> counted = new ArrayList<>();
        for (Element element : glyph.elements()) {
            List<Point> points = element.points();
            ElementType opening = element.type().opening();
            int corner = opening == element.type() ? points.size() - 1 : Polylines.corner(points);
            if (points.get(0).distanceTo(points.get(corner)) > shortest) {
                counted.add(opening);
            }
            if (points.get(corner).distanceTo(Polylines.last(points)) > shortest) {
                counted.add(Memberships.of(points.get(corner), Polylines.last(points))
                        .strongest());
            }
        }
        int horizontals = Math.min(MAX_COUNT, Collections.frequency(counted, ElementType.HORIZONTAL));
        int verticals = Math.min(MAX_COUNT, Collections.frequency(counted, ElementType.VERTICAL));
        return (Math.min(MAX_COUNT, crossings) << Symbols.BITS | horizontals) << Symbols.BITS | verticals;
    }
}
