package org.bihua.studio.ui;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * The window's text in the chosen language. A key names a {@link MessageFormat} pattern. If its first segment names a
 * package that has a {@code words} bundle, the pattern is there; all others are in this package's.
 */
public final class Words {
    private static final Map<String, String> BUNDLES = new ConcurrentHashMap<>();
    private static final ObjectProperty<Locale> LOCALE = new SimpleObjectProperty<>(Locale.ENGLISH);

    private Words() {}

    /** English or Simplified Chinese. Every bound text follows it at once. */
    public static ObjectProperty<Locale> locale() {
        return LOCALE;
    }

    public static String get(String key, Object... arguments) {
        return new MessageFormat(bundleFor(key).getString(key), LOCALE.get()).format(arguments);
    }

    public static boolean has(String key) {
        return bundleFor(key).containsKey(key);
    }

    /** The key for a constant: {@code action.zoom-in} for the prefix {@code action} and {@code ZOOM_IN}. */
    public static String key(String prefix, Enum<?> constant) {
        return prefix + "." + constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static StringBinding bind(String key, Object... arguments) {
        return live(() -> get(key, arguments));
    }

    /** Text that is worked out again when the language or one of its sources changes. */
    public static StringBinding live(Callable<String> text, Observable... sources) {
        return Bindings.createStringBinding(
                text, Stream.concat(Stream.of(LOCALE), Stream.of(sources)).toArray(Observable[]::new));
    }

    /** A share from 0 to 1 in whole percent. What is merely unlikely is not shown as impossible. */
    public static String percent(double share) {
        long percent = Math.round(100 * share);
        return percent == 0 && share > 0 ? "<1%" : percent + "%";
    }

    public static String moment(Instant instant) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(LOCALE.get())
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    private static ResourceBundle bundleFor(String key) {
        return ResourceBundle.getBundle(
                BUNDLES.computeIfAbsent(key.split("\\.", 2)[0], Words::bundleOf),
                LOCALE.get(),
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    private static String bundleOf(String segment) {
        boolean hasOwn = Words.class.getResource("/org/bihua/studio/" + segment + "/words.properties") != null;
        return "org.bihua.studio." + (hasOwn ? segment : "ui") + ".words";
    }
}
