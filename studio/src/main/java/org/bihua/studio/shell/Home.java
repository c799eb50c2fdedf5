package org.bihua.studio.shell;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder that holds one user's settings, log and sample project. */
record Home(Path folder) {
    /** {@code BIHUA_HOME} if it is set, and otherwise the platform's usual place. */
    static Home find(Map<String, String> environment, String system) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path user = Path.of(System.getProperty("user.home"));
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("APPDATA").orElse(user).resolve("Bihua Studio");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Bihua Studio");
        } else {
            usual = variable.apply("XDG_DATA_HOME")
                    .orElse(user.resolve(".local/share"))
                    .resolve("bihua");
        }
        return new Home(
                variable.apply("BIHUA_HOME").orElse(usual).toAbsolutePath().normalize());
    }

    Path sampleProject() {
        return folder.resolve("sample");
    }

    Path log() {
        return folder.resolve("bihua.log");
    }

    Path settings() {
        return folder.resolve("settings.properties");
    }
}
