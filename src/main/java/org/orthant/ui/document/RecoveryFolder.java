package org.orthant.ui.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthant.io.AtomicFile;

/**
 * Where running windows keep their unsaved work. Each holds a lock beside its file, which the
 * system releases when the process dies: a file whose lock is free was left by a crash. For one
 * thread.
 */
final class RecoveryFolder {
  private static final String WORK = ".unsaved";

  /** The locks of this process. On POSIX, merely probing one of our own would release it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** A file and the lock on it. */
  private record Claim(Path file, FileChannel lock) {}

  private final Path folder;
  private @Nullable Claim own;

  RecoveryFolder(Path home) {
    folder = home.resolve("recovery").toAbsolutePath();
  }

  private static Path lockOf(Path file) {
    return Path.of(file + ".lock");
  }

  private static Optional<Claim> claim(Path file) throws IOException {
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock() != null;
      return locked ? Optional.of(new Claim(file, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        HELD.remove(file);
        if (channel != null) {
          channel.close();
        }
      }
    }
  }

  private static void release(Claim claim) throws IOException {
    claim.lock().close();
    Files.deleteIfExists(lockOf(claim.file()));
    HELD.remove(claim.file());
  }

  void keep(Unsaved work) throws IOException {
    Files.createDirectories(folder);
    if (own == null) {
      own = claim(folder.resolve(UUID.randomUUID() + WORK)).orElseThrow();
    }
    AtomicFile.write(own.file(), work.toBytes());
  }

  void discard() throws IOException {
    if (own != null) {
      Files.deleteIfExists(own.file());
      release(own);
      own = null;
    }
  }

  /**
   * Takes over the newest work that no living window holds. A file that cannot be read is set
   * aside, not deleted.
   */
  Optional<Unsaved> adoptOrphan() throws IOException {
    for (Path file : own == null ? newestFirst() : List.<Path>of()) {
      Optional<Claim> claim = claim(file);
      if (claim.isPresent()) {
        try {
          Unsaved work = Unsaved.read(file);
          own = claim.get();
          return Optional.of(work);
        } catch (IOException e) {
          if (Files.exists(file)) {
            Files.move(file, Path.of(file + ".damaged"), StandardCopyOption.REPLACE_EXISTING);
          }
          release(claim.get());
        }
      }
    }
    return Optional.empty();
  }

  private List<Path> newestFirst() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(WORK))
          .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
          .toList();
    }
  }
}
