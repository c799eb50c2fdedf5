package org.bihua.engine.structure;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** A table, with what has been learned of its sub-structures. Immutable, and safe to share between threads. */
public final class StructureModel {
    /** Ink with more is no single character, and matching it would take time for nothing. */
    private static final int MOST_SEGMENTS = 400;

    private static final Lazy<StructureModel> STARTER =
            new Lazy<>(() -> new StructureModel(new Detector(StructureTable.shipped(), Lessons.NONE), Fusion.USUAL));

    private final Detector detector;
    private final Fusion fusion;

    private StructureModel(Detector detector, Fusion fusion) {
        this.detector = detector;
        this.fusion = fusion;
    }

    /** The shipped table, with nothing learned. */
    public static StructureModel starter() {
        return STARTER.get();
    }

    public StructureTable table() {
        return detector.table();
    }

    /** The same lessons under another table. This costs nothing, so it suits previews. */
    public StructureModel with(StructureTable table) {
        return new StructureModel(new Detector(table, detector.lessons()), fusion);
    }

    /**
     * A model that has learned from these parts, the oldest first, in place of any earlier ones. A part teaches if it
     * is ink, has a name in the table, and is the unbroken start or end of its glyph; the others are passed over.
     */
    public StructureModel taughtBy(List<ConfirmedPart> parts) {
        return new StructureModel(new Detector(table(), Lessons.of(parts, table())), fusion);
    }

    /** A model whose fusion is fitted to a classifier, from glyphs that neither of them has learned from. */
    @Internal
    public StructureModel calibratedOn(List<ClassifiedGlyph> heldOut) {
        return new StructureModel(detector, Fusion.fitted(heldOut, glyph -> Matching.of(glyph, new Work())
                .guidedBy(detector)));
    }

    /**
     * The classifier's candidates for a glyph, best first, ranked again with fused confidences. They come back as they
     * are for an image, which does not tell the order of its strokes, and where the first is no hanzi of GB 2312.
     */
    public List<Candidate> rerank(Handwriting handwriting, Region glyph, List<Candidate> candidates) {
        if (!(handwriting instanceof Ink ink) || glyph.isEmpty()) {
            return candidates;
        }
        Chain chain = Chain.of(ink, glyph);
        return chain.size() > MOST_SEGMENTS
                ? candidates
                : fusion.fuse(new Matching(chain, candidates, new Work()).guidedBy(detector));
    }

    /**
     * The guiding sub-structure of a glyph whose label is known, unless it has none or is not written with it. In an
     * image it is only proposed, from where the reference form has it.
     */
    public Optional<DetectedPart> detect(Handwriting handwriting, Region glyph, String label) {
        return detect(handwriting, glyph, List.of(new Candidate(label, 1)));
    }

    /** The same for an unlabelled glyph, from the classifier's own candidates. An image is taken to be the first. */
    public Optional<DetectedPart> detect(Handwriting handwriting, Region glyph, List<Candidate> candidates) {
        if (glyph.isEmpty() || candidates.isEmpty()) {
            return Optional.empty();
        }
        if (handwriting instanceof Scan scan) {
            String label = candidates.get(0).label();
            return table().guideOf(label)
                    .flatMap(row -> Reference.of(label)
                            .map(reference -> new DetectedPart(row.name(), ImageParts.of(scan, glyph, reference, row))))
                    .filter(part -> !part.region().isEmpty());
        }
        Chain chain = Chain.of((Ink) handwriting, glyph);
        return detector.guide(new Ends(chain), candidates, new Work())
                .detection()
                .map(found -> new DetectedPart(found.row().name(), found.best().regionIn(chain, glyph)));
    }

    Detector detector() {
        return detector;
    }

    Fusion fusion() {
        return fusion;
    }

    @Internal
    public static StructureModel read(BinaryInput in) throws IOException {
        return new StructureModel(new Detector(StructureTable.read(in), Lessons.read(in)), Fusion.read(in));
    }

    @Internal
    public void write(BinaryOutput out) throws IOException {
        table().write(out);
        detector.lessons().write(out);
        fusion.write(out);
    }
}
