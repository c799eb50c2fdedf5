package org.bihua.projects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.sample.LabelledGlyph;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.PixelRun;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;

/** Lays images of lines under each other, to make a page. */
final class Sheet {
    private Sheet() {}

    static LabelledSample of(List<LabelledSample> rows) {
        List<Scan> scans = rows.stream().map(row -> (Scan) row.handwriting()).toList();
        int width = scans.stream().mapToInt(scan -> scan.image().width()).max().orElseThrow();
        int height = scans.stream().mapToInt(scan -> scan.image().height()).sum();
        byte[] pixels = new byte[width * height];
        Arrays.fill(pixels, (byte) scans.get(0).image().grey(0));
        List<LabelledLine> lines = new ArrayList<>();
        int top = 0;
        for (int row = 0; row < rows.size(); row++) {
            Scan scan = scans.get(row);
            GreyImage image = scan.image();
            byte[] source = image.pixels();
            for (int y = 0; y < image.height(); y++) {
                System.arraycopy(source, y * image.width(), pixels, (top + y) * width, image.width());
            }
            lines.add(moved(rows.get(row).lines().get(0), scan, top, width));
            top += image.height();
        }
        return new LabelledSample(Scan.of(GreyImage.of(width, height, pixels)), lines, "");
    }

    private static LabelledLine moved(LabelledLine line, Scan scan, int top, int width) {
        List<LabelledGlyph> glyphs = new ArrayList<>();
        for (LabelledGlyph glyph : line.glyphs()) {
            Region.Builder region = new Region.Builder();
            for (PixelRun run : scan.runsOf(glyph.region())) {
                int row = (top + run.y()) * width;
                region.add(row + run.left(), row + run.right());
            }
            glyphs.add(new LabelledGlyph(region.build(), glyph.label()));
        }
        return new LabelledLine(line.layout(), glyphs, line.complete());
    }
}
