package org.bihua.engine.strokecode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bihua.engine.sample.Handwriting;
import org.bihua.engine.sample.Region;

/** Reads glyphs by their codes. Safe to share between threads; making one indexes the dictionary, so keep it. */
public final class CodeReader {
    private static final int MAX_CANDIDATES = 10;
    private static final int SHORTLIST = 20;

    /** How many ways a glyph is read. */
    private static final int READINGS = 40;

    /** Each symbol that differs takes this from the log of an entry's nearness. */
    private static final double MISMATCH_COST = 1;

    private static final double[] NEARNESS = IntStream.rangeClosed(0, StrokeCode.LENGTH)
            .mapToDouble(matches -> Math.exp(MISMATCH_COST * (matches - StrokeCode.LENGTH)))
            .toArray();

    /** One wild reading cannot rule a character out. */
    private static final double NEARNESS_FLOOR = 1e-6;

    private static final double NEARNESS_WEIGHT = 0.4;
    private static final double RANKING_WEIGHT = 0.8;
    private static final double FIRST_PASS_BONUS = 0.3;
    private static final double BROKEN_CONTRAST_COST = 3;

    /** The score of being none of the candidates. */
    private static final double NONE_SCORE = -3;

    private final SubStructureCodes subStructures;
    private final List<String> characters;
    private final List<List<Spelling>> rows;
    private final List<List<StrokeCode>> codes;
    private final Map<String, List<Contrast>> contrasts;
    private final Ranking ranking;

    private CodeReader(CodeTables tables) {
        subStructures = tables.subStructures();
        characters = tables.dictionary().characters();
        rows = characters.stream().map(tables.dictionary()::spellingsOf).toList();
        codes = rows.stream().map(this::codesOf).toList();
        contrasts = tables.contrasts().stream().collect(Collectors.groupingBy(Contrast::character));
        ranking = new Ranking(rows);
    }

    public static CodeReader of(CodeTables tables) {
        return new CodeReader(tables);
    }

    /** Up to ten candidates for a glyph of ink or of an image, the likeliest first; none if it is rejected. */
    public List<CodeCandidate> read(Handwriting handwriting, Region glyph) {
        return read(Sketch.of(handwriting, glyph).readings(READINGS));
    }

    /** The candidates for exactly this analysis, such as one that a person has corrected. */
    public List<CodeCandidate> read(Analysis analysis) {
        return read(List.of(analysis));
    }

    /** The candidates for a typed code. With no elements to measure, contrast relations play no part. */
    public List<CodeCandidate> read(StrokeCode code) {
        return match(List.of(Spelling.of(code)), List.of());
    }

    List<CodeCandidate> read(List<Analysis> readings) {
        return match(readings.stream().map(Analysis::spelling).toList(), readings);
    }

    private List<CodeCandidate> match(List<Spelling> spellings, List<Analysis> analyses) {
        List<StrokeCode> read = codesOf(spellings);
        Map<Integer, Double> shortlist = new LinkedHashMap<>();
        ranking.best(spellings, SHORTLIST).forEach(ranked -> shortlist.put(ranked.row(), ranked.score()));
        List<Match> matches = new ArrayList<>();
        shortlist.forEach((row, rank) -> {
            double score = RANKING_WEIGHT * rank - BROKEN_CONTRAST_COST * brokenContrasts(row, spellings, analyses);
            accepted(row, read, score).ifPresent(matches::add);
        });
        matches.sort(Comparator.comparingDouble(Match::score).reversed());
        double total = Math.exp(NONE_SCORE)
                + matches.stream().mapToDouble(match -> Math.exp(match.score)).sum();
        return matches.stream()
                .limit(MAX_CANDIDATES)
                .map(match -> new CodeCandidate(match.label, match.read, match.standard, Math.exp(match.score) / total))
                .toList();
    }

    /** A character's best entry in the first pass that accepts one. All its entries add to its score. */
    private Optional<Match> accepted(int row, List<StrokeCode> readings, double score) {
        Match best = null;
        int bestGrade = 0;
        double logNearness = 0;
        for (StrokeCode read : readings) {
            double nearness = 0;
            for (StrokeCode standard : codes.get(row)) {
                int matches = read.matches(standard);
                nearness += NEARNESS[matches];
                boolean first = Pass.FIRST.accepts(read, standard, matches);
                int grade = first ? StrokeCode.LENGTH + matches : matches;
                if (grade > bestGrade && (first || Pass.SECOND.accepts(read, standard, matches))) {
                    bestGrade = grade;
                    best = new Match(characters.get(row), read, standard, first ? score + FIRST_PASS_BONUS : score);
                }
            }
            logNearness += Math.log(NEARNESS_FLOOR + nearness / codes.get(row).size());
        }
        double gain = NEARNESS_WEIGHT * logNearness / readings.size();
        return Optional.ofNullable(best)
                .map(match -> new Match(match.label, match.read, match.standard, match.score + gain));
    }

    /** Of the readings that have the elements of a character's main code, the share that breaks a relation of it. */
    private double brokenContrasts(int row, List<Spelling> spellings, List<Analysis> analyses) {
        List<Contrast> relations = contrasts.getOrDefault(characters.get(row), List.of());
        StrokeCode main = codes.get(row).get(0);
        int tested = 0;
        int broken = 0;
        for (int i = 0; !relations.isEmpty() && i < analyses.size(); i++) {
            Analysis analysis = analyses.get(i);
            if (analysis.form() == main.form()
                    && spellings.get(i).code(subStructures).elements() == main.elements()) {
                tested++;
                broken += relations.stream().anyMatch(relation -> relation.marginIn(analysis) < 0) ? 1 : 0;
            }
        }
        return tested == 0 ? 0 : broken / (double) tested;
    }

    private List<StrokeCode> codesOf(List<Spelling> spellings) {
        return spellings.stream().map(spelling -> spelling.code(subStructures)).toList();
    }

    private record Match(String label, StrokeCode read, StrokeCode standard, double score) {}
}
