package org.bihua.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.network.Network;
import org.bihua.engine.sample.LabelledLine;
import org.bihua.engine.sample.LabelledSample;
import org.bihua.engine.sample.Layout;
import org.bihua.engine.sample.Region;
import org.bihua.engine.sample.TextLine;
import org.bihua.engine.synth.Scribe;
import org.bihua.projects.annotation.AnnotatedGlyph;
import org.bihua.projects.annotation.Annotation;
import org.bihua.projects.annotation.Line;
import org.bihua.projects.annotation.Origin;
import org.bihua.projects.annotation.Provenance;
import org.bihua.projects.proposals.Proposer;
import org.bihua.projects.store.Arrival;

/** What the studio shows on its first start: writing of each kind by imaginary writers, as the starter reads it. */
final class SampleProject {
    private static final List<String> INK_LINES = List.of("今天的天气非常好", "我们明天一起去图书馆", "请把这封信寄给林老师", "好好学习，天天向上");
    private static final List<String> OVERLAID = List.of("你好朋友", "欢迎使用", "明天见");
    private static final List<String> ADDRESSES = List.of("北京市海淀区中关村大街27号", "浙江省杭州市西湖区文三路90号", "四川省成都市武侯区");
    private static final List<String> PAGE = List.of("床前明月光，疑是地上霜。", "举头望明月，低头思故乡。", "白日依山尽，黄河入海流。");
    private static final List<String> CHARACTERS = List.of("永", "笔", "画", "己", "未", "土");

    /** So that there is something to train on from the start. */
    private static final List<String> CONFIRMED = List.of("千里之行始于足下", "温故而知新");

    /** How many writers may try a text, in search of one whom the starter misreads. */
    private static final int TRIES = 8;

    private static final int WRITERS = 40;

    private final Proposer proposer;
    private final List<Supplier<Arrival>> samples = new ArrayList<>();

    private SampleProject(Proposer proposer) {
        this.proposer = proposer;
    }

    static List<Arrival> samples(Proposer proposer) {
        // The network would leave hardly a mistake to practise on.
        SampleProject project = new SampleProject(proposer.with(Network.NONE));
        INK_LINES.forEach(text ->
                project.addProposed("ink-line", Language.GENERAL, scribe -> scribe.ink(text, Layout.HORIZONTAL)));
        OVERLAID.forEach(
                text -> project.addProposed("overlaid", Language.GENERAL, scribe -> scribe.ink(text, Layout.OVERLAID)));
        ADDRESSES.forEach(text ->
                project.addProposed("address", Language.ADDRESS, scribe -> scribe.image(text, Layout.HORIZONTAL)));
        project.addProposed("page", Language.GENERAL, SampleProject::page);
        CHARACTERS.forEach(text ->
                project.addProposed("character", Language.GENERAL, scribe -> scribe.ink(text, Layout.CHARACTER)));
        CONFIRMED.forEach(project::addConfirmed);
        return project.samples.parallelStream().map(Supplier::get).toList();
    }

    /** What the lines truly say. */
    static List<String> texts() {
        return Stream.of(INK_LINES, OVERLAID, ADDRESSES, PAGE, CHARACTERS, CONFIRMED)
                .flatMap(List::stream)
                .toList();
    }

    private void addProposed(String name, Language language, Function<Scribe, LabelledSample> write) {
        int number = samples.size();
        samples.add(() -> {
            for (int attempt = 1; ; attempt++) {
                int writer = (number * TRIES + attempt) % WRITERS;
                LabelledSample truth = write.apply(Scribe.seeded(writer));
                List<TextLine> lines =
                        truth.lines().stream().map(LabelledLine::unlabelled).toList();
                Annotation read = proposer.propose(truth.handwriting(), lines, language);
                String text = truth.lines().stream().map(LabelledLine::text).collect(Collectors.joining("\n"));
                if (attempt == TRIES || !read.text().equals(text)) {
                    return new Arrival(originOf(name, number, writer), truth.handwriting(), read);
                }
            }
        });
    }

    private void addConfirmed(String text) {
        int number = samples.size();
        samples.add(() -> {
            Origin origin = originOf("ink-line", number, number % WRITERS);
            Provenance by = new Provenance.Import(origin.source());
            LabelledSample truth = Scribe.seeded(number % WRITERS).ink(text, Layout.HORIZONTAL);
            LabelledLine written = truth.lines().get(0);
            Line line = Line.unread(written.unlabelled())
                    .withGlyphs(written.glyphs().stream()
                            .map(glyph -> AnnotatedGlyph.given(glyph.region(), glyph.label(), by)
                                    .withConfirmation(by))
                            .toList());
            return new Arrival(
                    origin, truth.handwriting(), new Annotation(List.of(line), Region.EMPTY, Language.GENERAL));
        });
    }

    private static Origin originOf(String name, int number, int writer) {
        return new Origin(name + "-" + (number + 1), 0, "scribe-" + (writer + 1), true);
    }

    private static LabelledSample page(Scribe scribe) {
        return Sheet.of(
                PAGE.stream().map(text -> scribe.image(text, Layout.HORIZONTAL)).toList());
    }
}
