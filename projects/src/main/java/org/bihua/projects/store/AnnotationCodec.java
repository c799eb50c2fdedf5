package org.bihua.projects.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bihua.engine.classify.Candidate;
import org.bihua.engine.language.Language;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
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
import org.jspecify.annotations.Nullable;

/**
 * Stores an annotation: a version and its lines, with each provenance spelt out only once. A new field takes a new
 * version, and the reader keeps every old one, so no stored value is ever rewritten.
 */
public final class AnnotationCodec {
    private static final int VERSION = 2;

    // A value's place in its list is its stored code: add to the end only.
    private static final List<Layout> LAYOUTS =
            List.of(Layout.CHARACTER, Layout.HORIZONTAL, Layout.VERTICAL, Layout.OVERLAID);
    private static final List<Language> LANGUAGES = List.of(Language.GENERAL, Language.ADDRESS, Language.NONE);
    private static final List<Flag.Kind> FLAGS = List.of(Flag.Kind.DAMAGED, Flag.Kind.VARIANT, Flag.Kind.UNSURE);
    private static final List<Review.State> REVIEWS =
            List.of(Review.State.SUBMITTED, Review.State.ACCEPTED, Review.State.RETURNED);

    private static final int MODEL = 0;
    private static final int IMPORT = 1;
    private static final int PERSON = 2;
    private static final int BULK = 3;
    private static final int MODEL_AND_NETWORK = 4;

    // Few samples have these, so each is announced by a bit and not by a byte. That of the review is above the
    // language.
    private static final int HAS_MAKEUP = 1;
    private static final int HAS_FLAG = 2;
    private static final int HAS_REVIEW = 64;

    private AnnotationCodec() {}

    public static byte[] encode(Annotation annotation) {
        return new Encoder(annotation).encode();
    }

    public static Annotation decode(byte[] bytes) {
        return ByteSource.decode(bytes, in -> new Decoder(in).decode());
    }

    private static final class Encoder {
        private final Annotation annotation;
        private final Map<Provenance, Integer> provenances = new LinkedHashMap<>();
        private final ByteSink out = new ByteSink();

        Encoder(Annotation annotation) {
            this.annotation = annotation;
        }

        byte[] encode() {
            Review review = annotation.review();
            out.count(VERSION).count(LANGUAGES.indexOf(annotation.language()) | (review == null ? 0 : HAS_REVIEW));
            region(annotation.noise());
            out.list(annotation.lines(), this::line);
            if (review != null) {
                out.count(REVIEWS.indexOf(review.state())).text(review.remark());
                person(review.by());
            }
            return out.toBytes();
        }

        private void line(Line line) {
            region(line.region());
            out.count(LAYOUTS.indexOf(line.layout()));
            out.list(line.glyphs(), glyph -> glyph(glyph, line));
            optional(line.transcript(), transcript -> {
                out.text(transcript.text());
                provenance(transcript.by());
            });
        }

        private void glyph(AnnotatedGlyph glyph, Line line) {
            // A glyph is never empty, so the empty region can stand for all of its line.
            region(glyph.region().equals(line.region()) ? Region.EMPTY : glyph.region());
            out.text(glyph.label());
            out.list(
                    glyph.candidates(), candidate -> out.text(candidate.label()).real((float) candidate.confidence()));
            out.flag(glyph.unseen());
            provenance(glyph.boundaryBy());
            provenance(glyph.labelBy());
            optional(glyph.confirmedBy(), this::provenance);
            Flag flag = glyph.flag();
            out.count((glyph.makeup().isEmpty() ? 0 : HAS_MAKEUP) | (flag == null ? 0 : HAS_FLAG));
            if (!glyph.makeup().isEmpty()) {
                makeup(glyph.makeup());
            }
            if (flag != null) {
                out.count(FLAGS.indexOf(flag.kind())).text(flag.remark());
                provenance(flag.by());
            }
        }

        private void makeup(Makeup makeup) {
            out.list(makeup.parts(), part -> {
                out.text(part.name());
                region(part.region());
                provenance(part.by());
            });
            optional(makeup.dismissedBy(), this::provenance);
            optional(makeup.coding(), coding -> {
                AnalysisCodec.write(coding.analysis(), out);
                optional(coding.typed(), typed -> out.text(typed.toString()));
                provenance(coding.by());
            });
        }

        private <T> void optional(@Nullable T value, Consumer<T> write) {
            out.flag(value != null);
            if (value != null) {
                write.accept(value);
            }
        }

        private void region(Region region) {
            out.count(region.runCount());
            int end = 0;
            for (int run = 0; run < region.runCount(); run++) {
                out.count(region.runStart(run) - end).count(region.runEnd(run) - region.runStart(run));
                end = region.runEnd(run);
            }
        }

        private void provenance(Provenance provenance) {
            Integer known = provenances.putIfAbsent(provenance, provenances.size());
            out.count(known != null ? known : provenances.size() - 1);
            if (known != null) {
                return;
            }
            if (provenance instanceof Provenance.Model model && model.network().isEmpty()) {
                out.count(MODEL).count(model.version());
            } else if (provenance instanceof Provenance.Model model) {
                out.count(MODEL_AND_NETWORK).count(model.version()).text(model.network());
            } else if (provenance instanceof Provenance.Import imported) {
                out.count(IMPORT).text(imported.file());
            } else if (provenance instanceof Provenance.Person person) {
                out.count(PERSON);
                person(person);
            } else if (provenance instanceof Provenance.Bulk bulk) {
                out.count(BULK);
                person(bulk.person());
                out.real(bulk.threshold());
            }
        }

        private void person(Provenance.Person person) {
            out.text(person.name()).signed(person.time().toEpochMilli());
        }
    }

    private static final class Decoder {
        private final ByteSource in;
        private final List<Provenance> provenances = new ArrayList<>();

        Decoder(ByteSource in) {
            this.in = in;
        }

        Annotation decode() {
            if (in.count() != VERSION) {
                throw ByteSource.unknownEncoding();
            }
            int head = in.count();
            Language language = LANGUAGES.get(head & ~HAS_REVIEW);
            Region noise = region();
            return new Annotation(in.list(this::line), noise, language, (head & HAS_REVIEW) == 0 ? null : review());
        }

        private Review review() {
            return new Review(REVIEWS.get(in.count()), in.text(), person());
        }

        private Line line() {
            Region region = region();
            Layout layout = LAYOUTS.get(in.count());
            List<AnnotatedGlyph> glyphs = in.list(() -> glyph(region));
            return new Line(region, layout, glyphs, in.flag() ? new Transcript(in.text(), provenance()) : null);
        }

        private AnnotatedGlyph glyph(Region wholeLine) {
            Region region = region();
            AnnotatedGlyph bare = new AnnotatedGlyph(
                    region.isEmpty() ? wholeLine : region,
                    in.text(),
                    in.list(() -> new Candidate(in.text(), in.real())),
                    in.flag(),
                    provenance(),
                    provenance(),
                    in.flag() ? provenance() : null);
            int extras = in.count();
            return bare.withMakeup((extras & HAS_MAKEUP) == 0 ? Makeup.NONE : makeup())
                    .withFlag(
                            (extras & HAS_FLAG) == 0 ? null : new Flag(FLAGS.get(in.count()), in.text(), provenance()));
        }

        private Makeup makeup() {
            return new Makeup(
                    in.list(() -> new Part(in.text(), region(), provenance())),
                    in.flag() ? provenance() : null,
                    in.flag() ? coding() : null);
        }

        private Coding coding() {
            return new Coding(AnalysisCodec.read(in), in.flag() ? StrokeCode.parse(in.text()) : null, provenance());
        }

        private Region region() {
            Region.Builder region = new Region.Builder();
            int end = 0;
            for (int runs = in.length(); runs > 0; runs--) {
                int start = end + in.count();
                end = start + in.count();
                region.add(start, end);
            }
            return region.build();
        }

        private Provenance provenance() {
            int number = in.count();
            if (number == provenances.size()) {
                provenances.add(
                        switch (in.count()) {
                            case MODEL -> new Provenance.Model(in.count());
                            case MODEL_AND_NETWORK -> new Provenance.Model(in.count(), in.text());
                            case IMPORT -> new Provenance.Import(in.text());
                            case PERSON -> person();
                            case BULK -> new Provenance.Bulk(person(), in.real());
                            default -> throw ByteSource.unknownEncoding();
                        });
            }
            return provenances.get(number);
        }

        private Provenance.Person person() {
            return new Provenance.Person(in.text(), Instant.ofEpochMilli(in.signed()));
        }
    }
}
