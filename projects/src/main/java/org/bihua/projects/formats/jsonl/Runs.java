package org.bihua.projects.formats.jsonl;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bihua.engine.sample.Region;
import org.bihua.projects.formats.input.Refusal;

/** A region as text: counts of units, in turn outside and inside it. A list of numbers would swell a page's tree. */
final class Runs {
    private static final Pattern COUNT = Pattern.compile("\\G *+(\\d{1,10}+) ++(\\d{1,10}+)");

    private Runs() {}

    static String of(Region region) {
        StringJoiner counts = new StringJoiner(" ");
        int end = 0;
        for (int run = 0; run < region.runCount(); run++) {
            counts.add((region.runStart(run) - end) + " " + (region.runEnd(run) - region.runStart(run)));
            end = region.runEnd(run);
        }
        return counts.toString();
    }

    /** Reads a region of a sample that has this many points or pixels. */
    static Region parse(Field field, int units) throws Refusal {
        String text = field.text().strip();
        Region.Builder region = new Region.Builder();
        Matcher pair = COUNT.matcher(text);
        long end = 0;
        int read = 0;
        while (pair.find()) {
            long start = end + Long.parseLong(pair.group(1));
            end = start + Long.parseLong(pair.group(2));
            field.require(end <= units, "within the sample's " + units + " points or pixels");
            region.add((int) start, (int) end);
            read = pair.end();
        }
        field.require(read == text.length(), "pairs of counts");
        return region.build();
    }
}
