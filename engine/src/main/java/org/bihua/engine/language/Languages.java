package org.bihua.engine.language;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.bihua.engine.reference.Labels;
import org.bihua.engine.support.BinaryInput;
import org.bihua.engine.support.BinaryOutput;
import org.bihua.engine.support.Internal;
import org.bihua.engine.support.Lazy;

/** A bigram for each language: the shipped one, blended with a user's confirmed lines and own texts. Immutable. */
@Internal
public final class Languages {
    public static final Languages SHIPPED = new Builder().build();

    private final Taught general;
    private final Taught address;

    private Languages(Taught general, Taught address) {
        this.general = general;
        this.address = address;
    }

    /** Reading without context still asks the general one how common a character is. */
    public Bigram of(Language language) {
        return (language == Language.ADDRESS ? address : general).bigram.get();
    }

    /** The language that a line is more likely in, as the shipped bigrams see it. */
    public static Language likelierFor(List<String> labels) {
        return Collections.max(
                List.of(Language.GENERAL, Language.ADDRESS),
                Comparator.comparingDouble(language -> Bigram.of(language).logProbability(labels)));
    }

    /** A builder that starts with these languages' confirmed lines, and with no text. */
    public Builder withoutTexts() {
        Builder builder = new Builder();
        builder.generalLines.add(general.lines);
        builder.addressLines.add(address.lines);
        return builder;
    }

    public static Languages read(BinaryInput in) throws IOException {
        return new Languages(Taught.read(Language.GENERAL, in), Taught.read(Language.ADDRESS, in));
    }

    public void write(BinaryOutput out) throws IOException {
        general.write(out);
        address.write(out);
    }

    /** Counts what the languages learn from. Not to be used after {@link #build()}. */
    public static final class Builder {
        /** A longer run of marks on one letter is no character, and might not fit in a model file. */
        private static final int LONGEST_LABEL = 32;

        private final PairCounts generalLines = new PairCounts();
        private final PairCounts addressLines = new PairCounts();
        private final PairCounts generalText = new PairCounts();
        private final PairCounts addressText = new PairCounts();

        /** A confirmed line teaches the language that it is more likely in. */
        public void addLine(List<String> labels) {
            linesLike(labels).add(labels, 1);
        }

        public void removeLine(List<String> labels) {
            linesLike(labels).add(labels, -1);
        }

        public void addText(Language language, String line) {
            List<String> labels = Labels.of(line).stream()
                    .filter(label -> label.length() <= LONGEST_LABEL)
                    .toList();
            (language == Language.ADDRESS ? addressText : generalText).add(labels, 1);
        }

        public Languages build() {
            return new Languages(
                    Taught.of(Language.GENERAL, generalLines, generalText),
                    Taught.of(Language.ADDRESS, addressLines, addressText));
        }

        private PairCounts linesLike(List<String> labels) {
            return likelierFor(labels) == Language.ADDRESS ? addressLines : generalLines;
        }
    }

    private record Taught(PairCounts lines, PairCounts text, Supplier<Bigram> bigram) {
        static Taught of(Language language, PairCounts lines, PairCounts text) {
            return new Taught(lines, text, new Lazy<>(() -> {
                PairCounts all = new PairCounts();
                all.add(lines);
                all.add(text);
                return all.isEmpty() ? Bigram.of(language) : Blend.of(Bigram.of(language), all);
            }));
        }

        static Taught read(Language language, BinaryInput in) throws IOException {
            return of(language, PairCounts.read(in), PairCounts.read(in));
        }

        void write(BinaryOutput out) throws IOException {
            lines.write(out);
            text.write(out);
        }
    }
}
