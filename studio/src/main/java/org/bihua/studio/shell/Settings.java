package org.bihua.studio.shell;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bihua.studio.ui.Theme;

/**
 * What the window remembers between runs.
 *
 * @param name what the user's work is credited to; empty until it has been asked for
 * @param recent project folders, the last one first
 */
record Settings(Theme theme, Locale locale, String name, List<Path> recent) {
    private static final String VERSION = "1";
    private static final int MOST_RECENT = 8;

    static Settings initial() {
        return from(new Properties());
    }

    static Settings read(Path file) throws IOException {
        return from(valuesIn(file));
    }

    /** Unlike a theme, these can be had before JavaFX has started. */
    static List<Path> recentIn(Path file) throws IOException {
        return recentOf(valuesIn(file));
    }

    private static Properties valuesIn(Path file) throws IOException {
        Properties values = new Properties();
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                values.load(reader);
            }
        }
        return values;
    }

    void write(Path file) throws IOException {
        Properties values = new Properties();
        values.setProperty("version", VERSION);
        values.setProperty("theme", theme.name().toLowerCase(Locale.ROOT));
        values.setProperty("language", locale.getLanguage());
        values.setProperty("name", name);
        for (int i = 0; i < recent.size(); i++) {
            values.setProperty("recent." + i, recent.get(i).toString());
        }
        Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "settings", ".tmp");
        try (Writer writer = Files.newBufferedWriter(draft)) {
            values.store(writer, "Bihua Studio");
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    Settings with(Theme other) {
        return new Settings(other, locale, name, recent);
    }

    Settings with(Locale other) {
        return new Settings(theme, other, name, recent);
    }

    Settings withName(String other) {
        return new Settings(theme, locale, other, recent);
    }

    Settings withLast(Path project) {
        return new Settings(
                theme,
                locale,
                name,
                Stream.concat(Stream.of(project), recent.stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    private static Settings from(Properties values) {
        boolean chinese = values.getProperty("language", Locale.getDefault().getLanguage())
                .equals("zh");
        return new Settings(
                "dark".equals(values.getProperty("theme")) ? Theme.DARK : Theme.LIGHT,
                chinese ? Locale.SIMPLIFIED_CHINESE : Locale.ENGLISH,
                values.getProperty("name", "").strip(),
                recentOf(values));
    }

    private static List<Path> recentOf(Properties values) {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> values.getProperty("recent." + i))
                .filter(Objects::nonNull)
                .map(Path::of)
                .toList();
    }
}
