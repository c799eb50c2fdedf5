package org.bihua.studio.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;

/** Reads a constant as the command line spells it: {@code to-review} for {@code TO_REVIEW}. */
abstract class EnumWord<E extends Enum<E>> implements CommandLine.ITypeConverter<E> {
    private final Set<E> choices;

    EnumWord(Class<E> type) {
        choices = EnumSet.allOf(type);
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public E convert(String word) {
        return choices.stream()
                .filter(choice -> of(choice).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + word + "' is not one of "
                        + choices.stream().map(EnumWord::of).toList()));
    }
}
