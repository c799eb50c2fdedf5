package org.bihua.projects.evaluation;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An evaluation by writer, by character and by confused pair, each with the worst first. */
public final class Breakdown {
    private Breakdown() {}

    public static List<OfWriter> writers(Evaluation evaluation) {
        return evaluation.lines().stream()
                .collect(groupingBy(LineOutcome::writer, TreeMap::new, toList()))
                .entrySet()
                .stream()
                .map(each -> new OfWriter(each.getKey(), new Evaluation(each.getValue())))
                .sorted(comparingDouble(OfWriter::shareWrong).reversed())
                .toList();
    }

    public static List<OfCharacter> characters(Evaluation evaluation) {
        return glyphsOf(evaluation).collect(groupingBy(GlyphOutcome::label)).entrySet().stream()
                .map(each -> OfCharacter.of(each.getKey(), each.getValue()))
                .sorted(comparingInt(OfCharacter::wrong)
                        .reversed()
                        .thenComparingInt(OfCharacter::glyphs)
                        .thenComparing(OfCharacter::label))
                .toList();
    }

    /** Only errors of the classifier count: after a bad cut, what stands in a glyph's place is chance. */
    public static List<Pair> confusions(Evaluation evaluation) {
        return glyphsOf(evaluation)
                .filter(Breakdown::confused)
                .collect(groupingBy(
                        glyph -> Stream.of(glyph.label(), glyph.read()).sorted().toList()))
                .entrySet()
                .stream()
                .map(each -> Pair.of(each.getKey().get(0), each.getKey().get(1), each.getValue()))
                .sorted(comparingInt(Pair::glyphs)
                        .reversed()
                        .thenComparing(Pair::first)
                        .thenComparing(Pair::second))
                .toList();
    }

    private static Stream<GlyphOutcome> glyphsOf(Evaluation evaluation) {
        return evaluation.lines().stream().flatMap(line -> line.glyphs().stream());
    }

    private static boolean confused(GlyphOutcome glyph) {
        return glyph.fate() == Fate.CLASSIFIER_ERROR && !glyph.read().isEmpty();
    }

    /** One writer's lines. The name is empty for all whose writer is not known. */
    public record OfWriter(String name, Evaluation lines) {
        public int wrong() {
            return (int) glyphsOf(lines).filter(glyph -> !glyph.right()).count();
        }

        private double shareWrong() {
            return (double) wrong() / lines.glyphs();
        }
    }

    /** One character's glyphs, and what the classifier took them for, the commonest first. */
    public record OfCharacter(String label, int glyphs, int wrong, List<String> takenFor) {
        private static OfCharacter of(String label, List<GlyphOutcome> glyphs) {
            List<String> takenFor = glyphs.stream()
                    .filter(Breakdown::confused)
                    .collect(groupingBy(GlyphOutcome::read, counting()))
                    .entrySet()
                    .stream()
                    .sorted(comparing((Map.Entry<String, Long> each) -> -each.getValue())
                            .thenComparing(Map.Entry::getKey))
                    .map(Map.Entry::getKey)
                    .toList();
            int wrong = (int) glyphs.stream().filter(glyph -> !glyph.right()).count();
            return new OfCharacter(label, glyphs.size(), wrong, takenFor);
        }
    }

    /** Two characters that are taken for each other. The first is the one that is misread more often. */
    public record Pair(String first, String second, int firstAsSecond, int secondAsFirst) {
        private static Pair of(String one, String other, List<GlyphOutcome> glyphs) {
            int ofOne = (int)
                    glyphs.stream().filter(glyph -> glyph.label().equals(one)).count();
            int ofOther = glyphs.size() - ofOne;
            return ofOne >= ofOther ? new Pair(one, other, ofOne, ofOther) : new Pair(other, one, ofOther, ofOne);
        }

        public int glyphs() {
            return firstAsSecond + secondAsFirst;
        }

        public boolean holds(GlyphOutcome glyph) {
            return confused(glyph)
                    && ((glyph.label().equals(first) && glyph.read().equals(second))
                            || (glyph.label().equals(second) && glyph.read().equals(first)));
        }
    }
}
