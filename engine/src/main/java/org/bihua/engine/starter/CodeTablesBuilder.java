package org.bihua.engine.starter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.engine.ink.Curves;
import org.bihua.engine.reference.Forms;
import org.bihua.engine.reference.Gb2312;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.CodeDictionary;
import org.bihua.engine.strokecode.CodeTables;
import org.bihua.engine.strokecode.Contrast;
import org.bihua.engine.strokecode.Sketch;
import org.bihua.engine.strokecode.Spelling;
import org.bihua.engine.strokecode.SubStructureCodes;
import org.bihua.engine.support.BinaryFiles;
import org.bihua.engine.synth.Pen;

/** Writes the shipped stroke code tables, from the reference forms and from fonts. */
final class CodeTablesBuilder {
    private static final List<String> FONTS = List.of(
            "truetype/arphic-gkai00mp/gkai00mp.ttf",
            "opentype/noto/NotoSansCJK-Regular.ttc",
            "opentype/noto/NotoSerifCJK-Regular.ttc");

    /** As many as fit in 700 KB. */
    private static final int SPELLINGS = 26;

    private static final int READINGS = 28;
    private static final int STATISTICS = 3;

    private static final double GLYPH_PIXELS = 100;
    private static final double PEN_WIDTH = 5;

    /** Each drawn stroke strays by about this many pixels, so that other strokes touch than in the reference. */
    private static final double STRAY = 1.2;

    /** A relation is shipped if it holds, and fails for the rival, by this share of the glyph's size. */
    private static final double CLEAR_MARGIN = 0.08;

    private CodeTablesBuilder() {}

    static void write(Path fontFolder, Path out) throws IOException {
        List<Typeface> fonts = new ArrayList<>();
        for (String font : FONTS) {
            fonts.add(Typeface.read(fontFolder.resolve(font)));
        }
        BinaryFiles.write(out.resolve(CodeTables.shippedFile()), build(hanzi(), fonts), CodeTables::write);
    }

    static List<String> hanzi() {
        return Stream.concat(Gb2312.common().stream(), Gb2312.rare().stream()).toList();
    }

    static CodeTables build(List<String> characters, List<Typeface> fonts) {
        Map<String, List<Spelling>> rows = new LinkedHashMap<>();
        characters.parallelStream()
                .map(character -> Map.entry(character, spellingsOf(character, fonts)))
                .forEachOrdered(row -> rows.put(row.getKey(), row.getValue()));
        CodeTables tables = new CodeTables(SubStructureCodes.shipped(), CodeDictionary.of(rows), List.of());
        return tables.withContrasts(tables.duplicates().values().stream()
                .flatMap(CodeTablesBuilder::contrastsAmong)
                .distinct()
                .toList());
    }

    /**
     * The main spelling is the usual reading of the reference form. The sources then take turns to add their most
     * typical reading. Those are kept in the order of their symbols, which compresses best.
     */
    private static List<Spelling> spellingsOf(String character, List<Typeface> fonts) {
        RandomGenerator random = new SplittableRandom(character.hashCode());
        Sketch reference = sketchOf(referenceOf(character));
        List<Sketch> sources = new ArrayList<>();
        fonts.forEach(font -> sources.add(sketchOf(font.print(character))));
        sources.add(sketchOf(drawn(character, random)));
        sources.add(reference);
        List<List<Spelling>> readings = sources.stream()
                .map(source -> source.readings(READINGS).stream()
                        .map(Analysis::spelling)
                        .toList())
                .toList();
        Comparator<Spelling> byRarity =
                byRarityAmong(readings.stream().flatMap(List::stream).toList());
        List<List<Spelling>> ranked = readings.stream()
                .map(each -> each.stream().sorted(byRarity).toList())
                .toList();
        Stream<Spelling> others = IntStream.range(0, READINGS * ranked.size())
                .mapToObj(turn -> ranked.get(turn % ranked.size()).get(turn / ranked.size()))
                .distinct()
                .limit(SPELLINGS)
                .sorted(Comparator.comparing(spelling -> spelling.toString().substring(STATISTICS)));
        return Stream.concat(Stream.of(reference.analysis().spelling()), others).toList();
    }

    /** A spelling is as rare as its groups are. */
    private static Comparator<Spelling> byRarityAmong(List<Spelling> pool) {
        Map<Long, Long> counts = pool.stream()
                .flatMap(spelling -> spelling.groupKeys().stream())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        Map<Spelling, Double> rarities = new HashMap<>();
        return Comparator.comparingDouble(
                spelling -> rarities.computeIfAbsent(spelling, each -> each.groupKeys().stream()
                        .mapToDouble(key -> 1.0 / counts.getOrDefault(key, 1L))
                        .sum()));
    }

    private static Ink referenceOf(String character) {
        return Ink.of(Curves.placed(Forms.shipped().of(character).get(0).strokes(), GLYPH_PIXELS, 0, 0));
    }

    private static Handwriting drawn(String character, RandomGenerator random) {
        Ink ink = Ink.of(referenceOf(character).strokes().stream()
                .flatMap(stroke ->
                        Curves.placed(List.of(stroke), 1, random.nextGaussian(0, STRAY), random.nextGaussian(0, STRAY))
                                .stream())
                .toList());
        LabelledLine line =
                new LabelledLine(Layout.CHARACTER, List.of(new LabelledGlyph(ink.writing(), character)), true);
        return new Pen(PEN_WIDTH)
                .draw(new LabelledSample(ink, List.of(line), ""), PEN_WIDTH)
                .handwriting();
    }

    private static Sketch sketchOf(Handwriting glyph) {
        return Sketch.of(glyph, glyph.writing());
    }

    private static Stream<Contrast> contrastsAmong(List<String> rivals) {
        return rivals.stream().flatMap(character -> rivals.stream()
                .filter(rival -> !rival.equals(character))
                .flatMap(rival -> clearestContrast(character, rival).stream()));
    }

    /** The relation that best tells a character's reference form from that of a rival with the same code. */
    private static Optional<Contrast> clearestContrast(String character, String rival) {
        Analysis own = sketchOf(referenceOf(character)).analysis();
        Analysis other = sketchOf(referenceOf(rival)).analysis();
        ToDoubleFunction<Contrast> margin = contrast -> Math.min(contrast.marginIn(own), -contrast.marginIn(other));
        List<Contrast> contrasts = new ArrayList<>();
        for (int second = 2; second <= own.elements().size(); second++) {
            for (int first = 1; first < second; first++) {
                for (Contrast.Relation relation : Contrast.Relation.values()) {
                    contrasts.add(new Contrast(character, first, relation, second));
                }
            }
        }
        return contrasts.stream()
                .max(Comparator.comparingDouble(margin))
                .filter(contrast -> margin.applyAsDouble(contrast) >= CLEAR_MARGIN);
    }
}
