package org.bihua.projects.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.InkFiles;
import org.bihua.projects.evaluation.Evaluator;
import org.bihua.projects.evaluation.GroundTruth;
import org.bihua.projects.evaluation.LineOutcome;
import org.bihua.projects.formats.truth.Truth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    @ParameterizedTest
    @EnumSource(names = {"HORIZONTAL", "VERTICAL", "OVERLAID"})
    void glyphsStandSideBySideHoweverTheyWereWritten(Layout layout) {
        LabelledSample sample = InkFiles.written(1, "北京市", layout);
        LineOutcome line = outcomeOf(sample);
        Drawing drawing = new Drawing(sample.handwriting(), line);

        List<Box> places = IntStream.range(0, 3)
                .mapToObj(i -> drawing.placeOf(i, line.glyphs().get(i).spot()))
                .toList();

        assertThat(places.get(0).right()).isLessThan(places.get(1).centreX());
        assertThat(places.get(1).right()).isLessThan(places.get(2).centreX());
        assertThat(places).allMatch(box -> box.right() < drawing.width() && box.bottom() < drawing.height());
        assertThat(drawing.strokes().chars().filter(letter -> letter == 'M'))
                .hasSameSizeAs(((Ink) sample.handwriting()).strokes());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aScanLosesItsPaperWhetherThatIsLightOrDark(boolean negative) throws IOException {
        LabelledSample sample = InkFiles.written(1, "北京市", Layout.HORIZONTAL, Medium.IMAGE);
        GreyImage image = ((Scan) sample.handwriting()).image();
        byte[] pixels = image.pixels().clone();
        for (int i = 0; negative && i < pixels.length; i++) {
            pixels[i] = (byte) ~pixels[i];
        }
        Scan scan = Scan.of(GreyImage.of(image.width(), image.height(), pixels));

        BufferedImage png = ImageIO.read(new ByteArrayInputStream(
                new Drawing(scan, outcomeOf(sample)).png().orElseThrow()));

        int[] colours = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
        double inked = IntStream.of(colours).filter(argb -> argb >>> 24 > 127).count() / (double) colours.length;
        assertThat(inked).isBetween(0.03, 0.35);
    }

    private static LineOutcome outcomeOf(LabelledSample sample) {
        LabelledLine line = sample.lines().get(0);
        GroundTruth truth = new GroundTruth(
                1,
                "",
                sample.handwriting(),
                Language.GENERAL,
                List.of(new Truth.Line(line.unlabelled(), "", line.glyphs())));
        return Evaluator.evaluate(Recognizer.of(Models.starter()), List.of(truth), done -> {})
                .lines()
                .get(0);
    }
}
