package org.orthant.ui;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The user's class-data archive: the classes that the window loads, in a form that Java maps at
 * once. The first start learns it. It only saves time, so a failure to make it goes unreported.
 */
final class ClassArchive {
  private static final String PREFIX = "classes-";

  /** Closed, no display, and ended by a hang-up, Ctrl+C or kill. */
  private static final List<Integer> ORDINARY_STATUSES = List.of(0, 2, 129, 130, 137, 143);

  private final Path folder;
  private final List<String> java;
  private final Path jar;
  private final Duration quiet;
  private final Path archive;

  /** The files of this start, named apart from those of another window that starts with it. */
  private final Path loaded;

  private final Path listed;
  private final Path unfinished;
  private volatile @Nullable Process dump;

  /**
   * @param java the command that starts Java, with its options
   * @param quiet how long the window must have loaded no class before the archive is made
   */
  ClassArchive(Path folder, List<String> java, Path jar, Duration quiet) {
    this.folder = folder;
    this.java = java;
    this.jar = jar;
    this.quiet = quiet;
    archive = folder.resolve(PREFIX + fingerprint(java, jar.toFile()) + ".jsa");
    String own = PREFIX + Long.toHexString(System.nanoTime());
    loaded = folder.resolve(own + ".loaded");
    listed = folder.resolve(own + ".list");
    unfinished = folder.resolve(own + ".part");
  }

  /** An archive serves one jar, in one place, on one Java, with a heap of about one size. */
  private static String fingerprint(List<String> java, File jar) {
    List<Object> facts =
        new ArrayList<>(
            List.of(jar, jar.length(), jar.lastModified(), System.getProperty("java.vm.version")));
    for (String word : java) {
      if (!word.startsWith("-D")) {
        facts.add(word);
      }
    }
    return Integer.toHexString(facts.toString().hashCode());
  }

  /** The options with which the window uses the archive, or else lists its classes for one. */
  List<String> options() {
    if (Files.isReadable(archive)) {
      return List.of("-XX:SharedArchiveFile=" + archive);
    }
    try {
      Files.createDirectories(folder);
      Files.createFile(loaded);
      return List.of("-XX:DumpLoadedClassList=" + loaded);
    } catch (IOException unwritable) {
      return List.of();
    }
  }

  /** Makes the archive if there is none, unless the window closes first. */
  void learnFrom(Process window) throws InterruptedException {
    try {
      if (Files.exists(loaded) && awaitQuiet(window) && make(window)) {
        Files.move(unfinished, archive, StandardCopyOption.ATOMIC_MOVE);
        deleteOthers();
      }
    } catch (IOException ignored) {
      // The next start tries again.
    }
  }

  private boolean awaitQuiet(Process window) throws IOException, InterruptedException {
    long size = 0;
    while (!window.waitFor(quiet.toMillis(), TimeUnit.MILLISECONDS)) {
      long before = size;
      size = Files.size(loaded);
      if (size > 0 && size == before) {
        return true;
      }
    }
    return false;
  }

  private boolean make(Process window) throws IOException, InterruptedException {
    // The window is still writing its list, so the last line may be cut short.
    String classes = Files.readString(loaded, StandardCharsets.ISO_8859_1);
    Files.writeString(
        listed, classes.substring(0, classes.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
    List<String> command = new ArrayList<>(java);
    command.addAll(
        List.of(
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + listed,
            "-XX:SharedArchiveFile=" + unfinished,
            "-cp",
            jar.toString()));
    Process started =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    dump = started;
    CompletableFuture.anyOf(started.onExit(), window.onExit()).join();
    return started.destroyForcibly().waitFor() == 0;
  }

  /** Earlier versions' archives, and what killed processes left. */
  private void deleteOthers() {
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      if (file.getName().startsWith(PREFIX) && !file.toPath().equals(archive)) {
        delete(file.toPath());
      }
    }
  }

  /** A damaged archive can crash Java, and must not do so twice. */
  void judgeBy(int exitStatus) {
    if (!ORDINARY_STATUSES.contains(exitStatus)) {
      delete(archive);
    }
  }

  /** Leaves no process and no unfinished file. Any thread may call it. */
  void stopLearning() {
    Process running = dump;
    if (running != null) {
      running.destroyForcibly().onExit().join();
    }
    for (Path file : List.of(loaded, listed, unfinished)) {
      delete(file);
    }
  }

  private static void delete(Path file) {
    // Java makes its archives read-only, and Windows will not delete such a file.
    file.toFile().setWritable(true);
    file.toFile().delete();
  }
}
