package org.bihua.projects.reports;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bihua.projects.rounds.Round;
import org.bihua.projects.rounds.RoundDetails;

/** One thing that it takes to run a round again. */
public record Fact(String name, String value) {
    private static final int SHORT_HASH = 12;

    static List<Fact> of(Round round, Optional<RoundDetails> details, Wording words) {
        List<Fact> facts = new ArrayList<>();
        BiConsumer<String, String> add = (key, value) -> facts.add(new Fact(words.get("fact." + key), value));
        add.accept(
                "started",
                DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                        .withLocale(words.locale())
                        .format(round.started().atZone(ZoneId.systemDefault())));
        add.accept("took", lengthOf(round.took(), words));
        add.accept("glyphs", words.get("number", round.glyphs()));
        add.accept("baseline", words.model(round.baseline()));
        details.ifPresent(known -> {
            String name = known.version().name();
            add.accept(
                    "version",
                    (name.isEmpty() ? "" : name + " · ") + known.version().shortHash());
            add.accept("seed", String.valueOf(known.seed()));
            add.accept("kind", kindOf(known, words));
            if (!known.network().isEmpty()) {
                add.accept("network", known.network());
            }
            add.accept("hash", known.modelHash().substring(0, SHORT_HASH));
        });
        return facts;
    }

    private static String lengthOf(Duration took, Wording words) {
        return took.toMinutes() == 0
                ? words.get("seconds", Math.max(1, took.toSeconds()))
                : words.get("minutes", took.toMinutes(), took.toSecondsPart());
    }

    private static String kindOf(RoundDetails details, Wording words) {
        String kind = details.quick() ? words.get("kind.quick", words.model(details.base())) : words.get("kind.full");
        return details.media().size() == 1
                ? words.get(
                        "kind.only", kind, words.name(details.media().iterator().next()))
                : kind;
    }
}
