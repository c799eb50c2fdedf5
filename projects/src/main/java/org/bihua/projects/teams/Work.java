package org.bihua.projects.teams;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bihua.engine.sample.Region;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;

/** People's work on the ink of a sample: their claims on glyphs, by each glyph's ink, and what they have set aside. */
record Work(Map<Region, Claim> claims, Region noise) {
    static Work of(Annotation annotation) {
        return of(annotation.lines(), annotation.noise());
    }

    static Work of(List<Line> lines, Region noise) {
        return of(lines.stream().flatMap(line -> line.glyphs().stream().map(glyph -> Claim.of(line, glyph))), noise);
    }

    static Work of(Stream<Claim> claims, Region noise) {
        Map<Region, Claim> byInk = new LinkedHashMap<>();
        claims.filter(claim -> !claim.isEmpty()).forEach(claim -> byInk.put(claim.ink(), claim));
        return new Work(byInk, noise);
    }

    Stream<Claim> stream() {
        return claims.values().stream();
    }

    Claim on(Region glyph) {
        return claims.getOrDefault(glyph, Claim.none(glyph));
    }

    /** The ink of the glyphs that have been worked on. */
    Region claimed() {
        return Region.unionOf(List.copyOf(claims.keySet()));
    }

    /** The claims that touch this ink, and the noise in it. */
    Work within(Region ink) {
        return of(stream().filter(claim -> claim.ink().intersects(ink)), noise.intersection(ink));
    }

    Work outside(Region ink) {
        return of(stream().filter(claim -> !claim.ink().intersects(ink)), noise.minus(ink));
    }

    /** This work, with the other's in its place on some ink. */
    Work with(Region ink, Work other) {
        Work taken = other.within(ink);
        Work kept = outside(ink.union(taken.claimed()));
        return of(Stream.concat(kept.stream(), taken.stream()), kept.noise.union(taken.noise));
    }

    /** This work, with the other's word on one subject of one glyph. */
    Work with(Subject subject, Claim other) {
        return of(
                Stream.concat(
                        outside(other.ink()).stream(), Stream.of(on(other.ink()).with(subject, other))),
                noise);
    }

    /** Whether both cut the ink alike wherever both have cut it, so that they can be merged glyph by glyph. */
    boolean linesUpWith(Work other) {
        Region mine = claimed();
        return !mine.intersects(other.noise)
                && !noise.intersects(other.claimed())
                && other.claims.keySet().stream().allMatch(ink -> claims.containsKey(ink) || !ink.intersects(mine));
    }

    /** Whether both have the same glyphs, labels, flags and noise, whoever gave them. */
    boolean saysTheSameAs(Work other) {
        return noise.equals(other.noise)
                && claims.keySet().equals(other.claims.keySet())
                && stream().allMatch(claim -> Stream.of(Subject.LABEL, Subject.FLAG)
                        .allMatch(subject -> claim.meaning(subject)
                                .equals(other.on(claim.ink()).meaning(subject))));
    }
}
