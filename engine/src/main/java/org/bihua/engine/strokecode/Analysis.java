package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;

/**
 * One glyph taken apart, in its sample's coordinates. Plain immutable data: the code follows from it, and each change
 * returns a new analysis.
 *
 * @param box the bounds of the glyph
 * @param cuts the x or y of each of the {@link #dividers}: one fewer than the form has parts
 * @param elements in the order in which they are coded, and so part by part
 */
public record Analysis(Box box, GlyphForm form, List<Double> cuts, List<Element> elements) {
    public Analysis {
        cuts = List.copyOf(cuts);
        elements = List.copyOf(elements);
        if (cuts.size() != form.parts() - 1 || !cuts.stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "the form " + form.symbols() + " needs " + (form.parts() - 1) + " dividers, not " + cuts);
        }
        int part = 0;
        for (Element element : elements) {
            if (element.part() < part || element.part() >= form.parts()) {
                throw new IllegalArgumentException(
                        "the elements do not follow the parts of the form " + form.symbols());
            }
            part = element.part();
        }
    }

    /** Analyses one glyph of ink or of an image. An empty region has no elements. */
    public static Analysis of(Handwriting handwriting, Region glyph) {
        return Sketch.of(handwriting, glyph).analysis();
    }

    public StrokeCode code(SubStructureCodes subStructures) {
        return spelling().code(subStructures);
    }

    public Spelling spelling() {
        return Speller.spell(this);
    }

    /** The main divider, then the first half's, then the second half's, as far as the form has them. */
    public List<Divider> dividers() {
        return new Division(form, cuts).dividers(box);
    }

    /** Divides the glyph in another form, where that fits best, and orders the elements anew. */
    public Analysis withForm(GlyphForm changed) {
        if (changed == form) {
            return this;
        }
        Contacts contacts = contactsOf(elements);
        return arranged(box, new FormFinder(contacts, Tolerances.USUAL).fit(changed, box), contacts);
    }

    /** Moves a divider to an x or y within the box. Elements that it passes change part; those parts are reordered. */
    public Analysis withDivider(int divider, double at) {
        Split split = dividers().get(divider).vertical() ? Split.LEFT_RIGHT : Split.TOP_BOTTOM;
        List<Double> moved = new ArrayList<>(cuts);
        moved.set(divider, Math.max(split.start(box), Math.min(split.end(box), at)));
        List<Element> placed = new ArrayList<>();
        BitSet changed = new BitSet();
        for (Element element : elements) {
            int part = new Division(form, moved).partOf(element.bounds());
            boolean passed = part != new Division(form, cuts).partOf(element.bounds());
            if (passed) {
                changed.set(part);
                changed.set(element.part());
            }
            placed.add(passed ? element.inPart(part) : element);
        }
        Contacts contacts = contactsOf(placed);
        List<Element> ordered = new ArrayList<>();
        for (int part = 0; part < form.parts(); part++) {
            List<Integer> members = indicesIn(placed, part);
            (changed.get(part) ? ElementOrder.of(members, contacts) : members).forEach(i -> ordered.add(placed.get(i)));
        }
        return new Analysis(box, form, moved, ordered);
    }

    /** Gives the element at an index another type. */
    public Analysis withType(int index, ElementType type) {
        List<Element> changed = new ArrayList<>(elements);
        changed.set(
                index,
                new Element(
                        type, elements.get(index).points(), elements.get(index).part()));
        return new Analysis(box, form, cuts, changed);
    }

    /** Moves an element to another index. It joins the part of the element that was there. */
    public Analysis withElementMoved(int from, int to) {
        List<Element> changed = new ArrayList<>(elements);
        changed.add(to, changed.remove(from).inPart(elements.get(to).part()));
        return new Analysis(box, form, cuts, changed);
    }

    /** Adds an element to the part that it lies in, at the place that the order rule gives it. */
    public Analysis withElement(ElementType type, List<Point> points) {
        Element added = new Element(type, points, 0);
        int part = new Division(form, cuts).partOf(added.bounds());
        List<Element> changed = new ArrayList<>(elements);
        changed.add(added.inPart(part));
        int before =
                (int) elements.stream().filter(element -> element.part() < part).count();
        int place =
                ElementOrder.of(indicesIn(changed, part), contactsOf(changed)).indexOf(elements.size());
        changed.add(before + place, changed.remove(elements.size()));
        return new Analysis(box, form, cuts, changed);
    }

    /** Adds an element along a drawn line, with the type that its shape suggests. */
    public Analysis withElement(List<Point> drawn) {
        if (drawn.size() < 2) {
            throw new IllegalArgumentException("an element needs two points or more");
        }
        double size = Tolerances.sizeOf(box);
        CentreLine line = CentreLine.of(drawn, true, true, size);
        ElementType type =
                Turns.join(Straights.of(List.of(line), size, Tolerances.USUAL), size, Tolerances.USUAL).stream()
                        .max(Comparator.comparingDouble(Element::length))
                        .map(Element::type)
                        .orElseGet(() -> Memberships.of(drawn.get(0), Polylines.last(drawn))
                                .strongest());
        return withElement(type, line.points());
    }

    public Analysis withoutElement(int index) {
        List<Element> changed = new ArrayList<>(elements);
        changed.remove(index);
        return new Analysis(box, form, cuts, changed);
    }

    /** Puts elements in their parts and in order. */
    static Analysis arranged(Box box, Division division, Contacts contacts) {
        List<Element> placed = new ArrayList<>();
        for (int i = 0; i < contacts.count(); i++) {
            placed.add(contacts.element(i).inPart(division.partOf(contacts.bounds(i))));
        }
        List<Element> ordered = new ArrayList<>();
        for (int part = 0; part < division.form().parts(); part++) {
            ElementOrder.of(indicesIn(placed, part), contacts).forEach(i -> ordered.add(placed.get(i)));
        }
        return new Analysis(box, division.form(), division.cuts(), ordered);
    }

    private Contacts contactsOf(List<Element> some) {
        return new Contacts(some, Tolerances.sizeOf(box), Tolerances.USUAL);
    }

    private static List<Integer> indicesIn(List<Element> elements, int part) {
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i).part() == part) {
                indices.add(i);
            }
        }
        return indices;
    }
}
