package org.bihua.projects.teams;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.proposals.Holds;
import org.jspecify.annotations.Nullable;

/**
 * What people have said of one glyph. It leaves out all that a model proposed, which differs from round to round.
 *
 * @param drawnBy the person who set the boundary
 */
record Claim(Region ink, Optional<Provenance> drawnBy, Optional<Naming> naming, Makeup makeup, Optional<Flag> flag) {
    static Claim none(Region ink) {
        return new Claim(ink, Optional.empty(), Optional.empty(), Makeup.NONE, Optional.empty());
    }

    static Claim of(Line line, AnnotatedGlyph glyph) {
        // An unconfirmed label from a file is another recognizer's proposal.
        boolean named = glyph.confirmed() || (Holds.label(line, glyph) && glyph.labelBy() instanceof Provenance.Person);
        return new Claim(
                glyph.region(),
                Optional.of(glyph.boundaryBy()).filter(Provenance.Person.class::isInstance),
                named ? Optional.of(new Naming(glyph.label(), glyph.labelBy(), glyph.confirmedBy())) : Optional.empty(),
                glyph.makeup(),
                Optional.ofNullable(glyph.flag()));
    }

    boolean isEmpty() {
        return equals(none(ink));
    }

    Optional<String> label() {
        return naming.map(Naming::label);
    }

    /** Whether it was only confirmed in bulk, so that nobody has looked at it. */
    boolean isUnseen() {
        return naming.filter(said -> said.confirmedBy() instanceof Provenance.Bulk)
                .isPresent();
    }

    /** What it says on a subject, whoever said it and when. */
    Optional<?> meaning(Subject subject) {
        return switch (subject) {
            case LABEL -> label();
            case PARTS ->
                Optional.of(makeup.parts().stream()
                                .map(part -> List.of(part.name(), part.region()))
                                .collect(Collectors.toSet()))
                        .filter(parts -> !parts.isEmpty());
            case CODE -> Optional.ofNullable(makeup.coding()).map(Coding::spelling);
            case FLAG -> flag.map(mark -> List.of(mark.kind(), mark.remark()));
            default -> Optional.empty();
        };
    }

    /** This claim, with the other's word on one subject. */
    Claim with(Subject subject, Claim other) {
        return switch (subject) {
            case BOUNDARY -> new Claim(ink, other.drawnBy, naming, makeup, flag);
            case LABEL -> new Claim(ink, drawnBy, other.naming, makeup, flag);
            case PARTS -> with(other.makeup.withCoding(makeup.coding()));
            case CODE -> with(makeup.withCoding(other.makeup.coding()));
            case FLAG -> new Claim(ink, drawnBy, naming, makeup, other.flag);
            default -> this;
        };
    }

    Claim with(Makeup other) {
        return new Claim(ink, drawnBy, naming, other, flag);
    }

    Claim only(Subject subject) {
        return none(ink).with(subject, this);
    }

    /** The glyph that says this, given one with the same ink. If nobody has named it, the model is yet to. */
    AnnotatedGlyph onto(AnnotatedGlyph glyph) {
        Provenance boundaryBy = drawnBy.orElse(glyph.boundaryBy());
        return naming.map(said -> new AnnotatedGlyph(
                        ink,
                        said.label(),
                        glyph.candidates(),
                        glyph.unseen() && glyph.label().equals(said.label()),
                        boundaryBy,
                        said.by(),
                        said.confirmedBy()))
                .orElseGet(() -> Holds.unlabelled(ink, boundaryBy))
                .withMakeup(makeup)
                .withFlag(flag.orElse(null));
    }

    /** A label that has been confirmed, or chosen by a person. */
    record Naming(String label, Provenance by, @Nullable Provenance confirmedBy) {
        /** A label that a person has looked at and confirmed is worth most. */
        int weight() {
            if (confirmedBy == null) {
                return 0;
            }
            return confirmedBy instanceof Provenance.Bulk ? 1 : 2;
        }
    }
}
