package org.bihua.projects.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.image.GreyImage;
import org.bihua.engine.ink.Stroke;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Box;
import org.bihua.engine.sample.Ink;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.Scan;
import org.bihua.engine.strokecode.Analysis;
import org.bihua.engine.strokecode.Element;
import org.bihua.engine.strokecode.ElementType;
import org.bihua.engine.strokecode.GlyphForm;
import org.bihua.engine.strokecode.Point;
import org.bihua.engine.strokecode.StrokeCode;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Coding;
import org.bihua.projects.annotation.Flag;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Makeup;
import org.bihua.projects.annotation.Part;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.annotation.Review;
import org.bihua.projects.annotation.Transcript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecsTest {
    private static final Provenance FILE = new Provenance.Import("in/a.pot");
    private static final Provenance PERSON = new Provenance.Person("校对", Instant.ofEpochMilli(1_800_000_000_000L));
    private static final Annotation ANNOTATION = new Annotation(
            List.of(
                    new Line(
                            Region.range(0, 300),
                            Layout.VERTICAL,
                            List.of(
                                    new AnnotatedGlyph(
                                            Region.range(0, 5).union(Region.range(9, 200)),
                                            "𠮷",
                                            List.of(new Candidate("吉", 0.5)),
                                            true,
                                            new Provenance.Model(3),
                                            PERSON,
                                            null),
                                    AnnotatedGlyph.given(Region.range(200, 300), "田", FILE)
                                            .withConfirmation(PERSON)),
                            new Transcript("𠮷田", PERSON)),
                    new Line(
                            Region.range(300, 301),
                            Layout.CHARACTER,
                            List.of(AnnotatedGlyph.given(Region.range(300, 301), "。", FILE)),
                            null)),
            Region.range(5, 9),
            Language.ADDRESS);

    private static final Makeup MAKEUP = new Makeup(
            List.of(new Part("氵", Region.range(2, 4), PERSON)),
            PERSON,
            new Coding(
                    new Analysis(
                            new Box(-1, 0.1, 30, 40),
                            GlyphForm.F133,
                            List.of(10 / 3.0),
                            List.of(new Element(
                                    ElementType.CURVED_HOOK, List.of(new Point(5, 6), new Point(7.25, -8)), 1))),
                    StrokeCode.parse("131133a009000021130000"),
                    PERSON));
    private static final Annotation WITH_MAKEUP = ANNOTATION.withLines(List.of(new Line(
            Region.range(0, 5),
            Layout.CHARACTER,
            List.of(AnnotatedGlyph.given(Region.range(0, 5), "法", FILE).withMakeup(MAKEUP)),
            null)));

    /** As format 2 stores {@link #WITH_MAKEUP}. Every later version must read it. */
    private static final String FORMAT_2 =
            "02010105040101000500010003e6b3950000000108696e2f612e706f740000010103e6b0b5010202010206e6a0a1e5afb980"
                    + "c0e285e368010101fa3ff8f7cc99b3e6cc99b30184f0038488010331333301fbbfd5aad5aad5aa5501090284a0018460"
                    + "84e0058610010116313331313333613030393030303032313133303030300100";

    @Test
    void annotationsComeBackWhole() {
        assertThat(AnnotationCodec.decode(AnnotationCodec.encode(ANNOTATION))).isEqualTo(ANNOTATION);
        assertThat(AnnotationCodec.decode(AnnotationCodec.encode(WITH_MAKEUP))).isEqualTo(WITH_MAKEUP);
    }

    @Test
    void flagsReviewsAndBulkConfirmationsComeBackWhole() {
        Provenance.Person reviewer = new Provenance.Person("审核", Instant.EPOCH);
        Annotation marked = WITH_MAKEUP
                .withEachGlyph(glyph -> glyph.withFlag(new Flag(Flag.Kind.UNSURE, "𠮷？", PERSON))
                        .withConfirmation(new Provenance.Bulk(reviewer, 0.95f)))
                .withReview(new Review(Review.State.RETURNED, "再看", reviewer));

        assertThat(AnnotationCodec.decode(AnnotationCodec.encode(marked))).isEqualTo(marked);
    }

    @Test
    void theStoredFormatStaysReadable() {
        assertThat(AnnotationCodec.decode(HexFormat.of().parseHex(FORMAT_2))).isEqualTo(WITH_MAKEUP);
    }

    @Test
    void aCutOrNewerValueIsReportedAsSuch() {
        byte[] whole = AnnotationCodec.encode(WITH_MAKEUP);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> AnnotationCodec.decode(cut)).hasMessageContaining("damaged");
        }
        assertThatThrownBy(() -> AnnotationCodec.decode(new byte[] {99})).hasMessageContaining("newer version");
    }

    @ParameterizedTest
    @ValueSource(floats = {0, -0f, 7, -32768, 0.1f, 3e9f, -2e9f, Float.MAX_VALUE})
    void inkComesBackExactly(float coordinate) {
        Ink ink = Ink.of(List.of(Stroke.of(1, 2), Stroke.of(2e9f, 4, coordinate, coordinate, 5, 6)));
        assertThat(HandwritingCodec.decode(HandwritingCodec.encode(ink))).isEqualTo(ink);
    }

    @Test
    void imagesComeBackExactly() {
        byte[] pixels = new byte[7 * 5];
        new Random(1).nextBytes(pixels);
        Scan read = (Scan) HandwritingCodec.decode(HandwritingCodec.encode(Scan.of(GreyImage.of(7, 5, pixels))));
        assertThat(read.image().width()).isEqualTo(7);
        assertThat(read.image().pixels()).isEqualTo(pixels);
    }

    @Test
    void theSamePointsOrPixelsInAnotherShapeAreOtherContent() {
        assertThat(List.of(
                        ContentKey.of(Ink.of(List.of(Stroke.of(1, 2, 3, 4)))),
                        ContentKey.of(Ink.of(List.of(Stroke.of(1, 2), Stroke.of(3, 4)))),
                        ContentKey.of(Scan.of(GreyImage.of(2, 3, new byte[6]))),
                        ContentKey.of(Scan.of(GreyImage.of(3, 2, new byte[6])))))
                .doesNotHaveDuplicates();
    }

    @Test
    void theContentIndexKeepsEveryKeyAsItGrows() {
        Random random = new Random(1);
        List<UUID> keys = Stream.generate(() -> new UUID(random.nextLong(), 0))
                .limit(5000)
                .toList();
        ContentIndex index = new ContentIndex();
        for (int i = 0; i < keys.size(); i++) {
            assertThat(index.find(keys.get(i))).isEqualTo(ContentIndex.ABSENT);
            index.put(keys.get(i), i + 1);
        }
        assertThat(keys.stream().mapToLong(index::find).toArray())
                .isEqualTo(LongStream.rangeClosed(1, keys.size()).toArray());
    }
}
