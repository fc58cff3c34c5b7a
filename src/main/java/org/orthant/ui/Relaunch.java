package org.orthant.ui;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.orthant.io.Resources;

/**
 * Runs the window in a second Java process, with options that make it start sooner and that a jar
 * cannot ask for.
 */
public final class Relaunch {
  /** Their options are among this process's, so the second one would get them twice. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** A window that loads no class for this long has finished starting. */
  private static final Duration QUIET = Duration.ofSeconds(2);

  private final Path jar;
  private final List<String> java = new ArrayList<>();
  private final ClassArchive archive;

  Relaunch(Path jar, List<String> userOptions, Path cache, Duration quiet) {
    this.jar = jar;
    java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String line : Resources.text(Relaunch.class, "java.options").split("\n", -1)) {
      if (line.startsWith("-")) {
        java.add(line.strip());
      }
    }
    java.addAll(userOptions);
    archive = new ClassArchive(cache, java, jar, quiet);
  }

  /**
   * Runs the window to its end, if this process is a plain {@code java -jar}.
   *
   * @return the window's exit status, or nothing if this process has to open the window itself
   */
  public static OptionalInt ifPlain(String[] args) {
    String classPath = System.getProperty("java.class.path", "");
    if (!classPath.endsWith(".jar")
        || !System.getProperty("sun.java.command", "").startsWith(classPath)
        || !System.getProperty("java.vm.name", "").contains("Server VM")
        || Boolean.getBoolean("orthant.direct")) {
      return OptionalInt.empty();
    }
    List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
    return arePlain(options)
        ? new Relaunch(Path.of(classPath).toAbsolutePath(), options, Home.cache(), QUIET).run(args)
        : OptionalInt.empty();
  }

  /** Any other option, such as a debugger's, may be meant for this very process. */
  static boolean arePlain(List<String> options) {
    for (String option : options) {
      boolean property = option.startsWith("-D") && !option.startsWith("-Dcom.sun.management");
      if (!property && !option.startsWith("-Xmx") && !option.startsWith("-Xms")) {
        return false;
      }
    }
    return true;
  }

  OptionalInt run(String... args) {
    List<String> command = new ArrayList<>(java);
    command.addAll(archive.options());
    command.addAll(List.of("-Dorthant.direct=true", "-jar", jar.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().keySet().removeAll(OPTION_VARIABLES);
    try {
      return OptionalInt.of(accompany(builder.start()));
    } catch (IOException cannotStart) {
      return OptionalInt.empty();
    } finally {
      archive.stopLearning();
    }
  }

  /** The two processes end together, whichever is told to. */
  private int accompany(Process window) {
    Runnable end =
        () -> {
          window.destroy();
          archive.stopLearning();
        };
    Runtime.getRuntime().addShutdownHook(new Thread(end, "orthant-end"));
    try {
      archive.learnFrom(window);
      int status = window.waitFor();
      archive.judgeBy(status);
      return status;
    } catch (InterruptedException e) {
      window.destroy();
      Thread.currentThread().interrupt();
      return 1;
    }
  }
}
