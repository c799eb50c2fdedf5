package org.bihua.projects.pretrained;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.List;
import org.bihua.engine.Models;
import org.bihua.engine.Recognizer;
import org.bihua.engine.classify.Method;
import org.bihua.engine.decode.Constraints;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.layout.LineFinder;
import org.bihua.engine.layout.SampleKind;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Medium;
import org.bihua.engine.sample.Scan;
import org.bihua.projects.InkFiles;
import org.bihua.projects.proposals.Proposer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real detector, on a page with a postmark and punched holes. */
@ExtendWith(WithNetwork.class)
class ClutterTest {
    private static final List<String> TEXTS = List.of("今天的天气非常好", "我们都是中国学生", "明天一起去北京");
    private static final Recognizer FUSED = Proposer.recognizerOf(Models.starter());
    private static final int SIDE = 1300;
    private static final int PITCH = 150;

    @ParameterizedTest
    @CsvSource({"HORIZONTAL,3", "HORIZONTAL,1", "VERTICAL,3"})
    void onlyTheWritingMakesLines(Layout layout, int lines) {
        Scan page = pageOf(layout, TEXTS.subList(0, lines));

        assertThat(FUSED.findLines(page, SampleKind.AUTO))
                .isNotEqualTo(LineFinder.find(page, SampleKind.AUTO))
                .allMatch(line -> line.layout() == layout)
                .map(line -> FUSED.reader(page, line).read(Constraints.none()).text())
                .isEqualTo(TEXTS.subList(0, lines));
    }

    @Test
    void aPageOfDrawingsAloneLosesNothing() {
        Scan page = pageOf(Layout.HORIZONTAL, List.of());

        assertThat(FUSED.findLines(page, SampleKind.PAGE)).isEqualTo(LineFinder.find(page, SampleKind.PAGE));
    }

    @Test
    void ourOwnMethodsFindTheirOwnLines() {
        Scan page = pageOf(Layout.HORIZONTAL, TEXTS);

        assertThat(FUSED.with(Method.COMPACT).findLines(page, SampleKind.PAGE))
                .isEqualTo(LineFinder.find(page, SampleKind.PAGE));
    }

    private static Scan pageOf(Layout layout, List<String> texts) {
        BufferedImage page = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = page.createGraphics();
        pen.fillRect(0, 0, SIDE, SIDE);
        for (int i = 0; i < texts.size(); i++) {
            GreyImage line = ((Scan) InkFiles.written(3, texts.get(i), layout, Medium.IMAGE)
                            .handwriting())
                    .image();
            int left = layout == Layout.VERTICAL ? PITCH * (texts.size() - i) : PITCH;
            int top = layout == Layout.VERTICAL ? PITCH : PITCH * (i + 1);
            page.getRaster().setDataElements(left, top, line.width(), line.height(), line.pixels());
        }
        pen.setColor(Color.DARK_GRAY);
        pen.setStroke(new BasicStroke(4));
        pen.drawOval(1000, 150, 240, 240);
        pen.drawOval(1020, 170, 200, 200);
        pen.drawPolygon(new int[] {800, 1200, 1050}, new int[] {1200, 1150, 850}, 3);
        pen.fillOval(20, 400, 36, 36);
        pen.fillOval(20, 900, 36, 36);
        return Scan.of(
                GreyImage.of(SIDE, SIDE, ((DataBufferByte) page.getRaster().getDataBuffer()).getData()));
    }
}
