package org.bihua.engine.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Collects what is wrong with a table's rows and assignments. */
final class TableCheck {
    private static final int LONGEST_NAME = 16;
    private static final int LONGEST_REMARK = 1000;
    private static final int MOST_STROKES = 30;
    private static final Pattern NAME = Pattern.compile("[^\\p{Z}\\p{Cc}]{1," + LONGEST_NAME + "}");

    private final List<InvalidStructureException.Problem> problems = new ArrayList<>();
    private final Map<String, SubStructure> byName = new HashMap<>();
    private final Map<Integer, SubStructure> byRank = new HashMap<>();

    private TableCheck() {}

    static void require(Collection<SubStructure> rows, Map<String, List<String>> assignments) {
        TableCheck check = new TableCheck();
        rows.forEach(check::row);
        if (check.problems.isEmpty()) {
            // A faulty row would be reported again for each of its characters.
            assignments.forEach(check::assignment);
        }
        if (!check.problems.isEmpty()) {
            throw new InvalidStructureException(check.problems);
        }
    }

    private void row(SubStructure row) {
        String name = row.name();
        if (!NAME.matcher(name).matches()) {
            report(name, "the name \"%s\" must be 1 to %d characters without spaces", name, LONGEST_NAME);
        }
        if (byName.put(name, row) != null) {
            report(name, "%s has two rows", name);
        }
        if (row.rank() < 1) {
            report(name, "%s has the rank %d, but ranks start at 1", name, row.rank());
        }
        SubStructure rival = byRank.put(row.rank(), row);
        if (rival != null) {
            report(name, "%s and %s both have the rank %d", rival.name(), name, row.rank());
        }
        if (row.strokeCount() < 1 || row.strokeCount() > MOST_STROKES) {
            report(name, "%s has %d strokes, but must have 1 to %d", name, row.strokeCount(), MOST_STROKES);
        }
        if (row.remark().length() > LONGEST_REMARK) {
            report(name, "the remark on %s is longer than %d characters", name, LONGEST_REMARK);
        }
    }

    private void assignment(String label, List<String> names) {
        int strokes = Reference.formOf(label).map(form -> form.strokes().size()).orElse(0);
        if (strokes == 0 && !names.isEmpty()) {
            report(
                    label,
                    "\"%s\" is not a hanzi of GB 2312, so it has no reference form to cut a template from",
                    label);
            return;
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            SubStructure row = byName.get(name);
            if (row == null) {
                report(label, "%s is assigned %s, which is not in the table", label, name);
            } else if (!seen.add(name)) {
                report(label, "%s is assigned %s twice", label, name);
            } else if (row.strokeCount() >= strokes) {
                report(
                        label,
                        "%s has %d strokes, so the %d of %s leave none over",
                        label,
                        strokes,
                        row.strokeCount(),
                        name);
            }
        }
    }

    private void report(String subject, String format, Object... values) {
        problems.add(new InvalidStructureException.Problem(subject, String.format(Locale.ROOT, format, values)));
    }
}
