package org.bihua.engine.train;

import java.util.List;
import java.util.stream.Stream;
import org.bihua.engine.language.Language;
import org.bihua.engine.language.Languages;
import org.bihua.engine.network.Network;
import org.bihua.engine.sample.Medium;

/** What decides a model, beside its samples. Immutable. */
public final class Settings {
    /** Both media, seed 0, no text and no network. */
    public static final Settings USUAL = new Settings(List.of(Medium.values()), 0, List.of(), Network.NONE);

    private final List<Medium> media;
    private final long seed;
    private final List<Text> texts;
    private final Network network;

    private Settings(List<Medium> media, long seed, List<Text> texts, Network network) {
        this.media = media;
        this.seed = seed;
        this.texts = texts;
        this.network = network;
    }

    /** Trains the models of one medium, and leaves the other's as they are. */
    public Settings only(Medium medium) {
        return new Settings(List.of(medium), seed, texts, network);
    }

    /** All chance in training follows from the seed: the same samples and settings give the same model file. */
    public Settings withSeed(long newSeed) {
        return new Settings(media, newSeed, texts, network);
    }

    /**
     * Adds a text for a language to learn from.
     *
     * @param lines sentences, or one address each; gone through once for each model that is trained
     * @throws IllegalArgumentException for {@link Language#NONE}
     */
    public Settings withText(Language language, Iterable<String> lines) {
        if (language == Language.NONE) {
            throw new IllegalArgumentException("a text teaches the general or the address language");
        }
        return new Settings(
                media,
                seed,
                Stream.concat(texts.stream(), Stream.of(new Text(language, lines)))
                        .toList(),
                network);
    }

    /** Has {@link Trainer#fuse} fit how much a pretrained network counts beside the models. */
    public Settings withNetwork(Network newNetwork) {
        return new Settings(media, seed, texts, newNetwork);
    }

    public long seed() {
        return seed;
    }

    Network network() {
        return network;
    }

    List<Medium> media() {
        return media;
    }

    /** Completes languages with the texts. */
    Languages withTexts(Languages.Builder languages, Runnable heartbeat) {
        for (Text text : texts) {
            for (String line : text.lines) {
                heartbeat.run();
                languages.addText(text.language, line);
            }
        }
        return languages.build();
    }

    private record Text(Language language, Iterable<String> lines) {}
}
