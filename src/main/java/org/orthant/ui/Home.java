package org.orthant.ui;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The folder that holds preferences, recent files and recovery files. */
final class Home {
  private Home() {}

  /** The system property {@code orthant.home} if it is set, else the platform's usual place. */
  static Path directory() {
    String chosen = System.getProperty("orthant.home", "");
    if (!chosen.isBlank()) {
      return Path.of(chosen);
    }
    Path user = Path.of(System.getProperty("user.home"));
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return named("APPDATA").orElse(user.resolve("AppData/Roaming")).resolve("Orthant");
    }
    return system.startsWith("mac")
        ? user.resolve("Library/Application Support/Orthant")
        : named("XDG_CONFIG_HOME").orElse(user.resolve(".config")).resolve("orthant");
  }

  private static Optional<Path> named(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(value -> !value.isBlank())
        .map(Path::of);
  }
}
