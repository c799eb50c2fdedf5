package org.bihua.studio.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;

/** Reads a constant as the command line spells it: {@code to-review} for {@code TO_REVIEW}. */
final class EnumWord<E extends Enum<E>> implements CommandLine.ITypeConverter<E> {
    private final Set<E> choices;

    private EnumWord(Class<E> type) {
        choices = EnumSet.allOf(type);
    }

    static <E extends Enum<E>> void register(CommandLine command, Class<E> type) {
        command.registerConverter(type, new EnumWord<>(type));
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
