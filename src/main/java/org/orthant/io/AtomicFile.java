package org.orthant.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.orthant.problem.InputException;

/** Writes a file so that a full disk or a kill leaves the old one whole. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Writes beside the file, forces the bytes to disk, and renames. A link stays a link, and the old
   * file's permissions are kept.
   *
   * @throws InputException with the cause, if the file cannot be written
   */
  public static void write(Path path, byte[] bytes) {
    try {
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), bytes);
      } else if (!Files.isRegularFile(path)) {
        // A pipe or a device must not be renamed over.
        Files.write(path, bytes);
      } else if (Files.isWritable(path)) {
        replace(path.toRealPath(), bytes);
      } else {
        throw new AccessDeniedException(path.toString());
      }
    } catch (IOException e) {
      throw new InputException("Cannot write " + path + ": " + cause(e) + ".", e);
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    Path draft =
        target.resolveSibling(
            ".orthant-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Why a file could not be read or written, as a phrase for the user. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason.toLowerCase(Locale.ROOT);
  }
}
