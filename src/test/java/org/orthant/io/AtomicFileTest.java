package org.orthant.io;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.orthant.problem.InputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void replacesTheFileAndLeavesNothingBesideIt() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "a longer old text");
    AtomicFile.write(file, new byte[] {'n'});
    assertThat(file).hasContent("n");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions")
  void neverWritesIntoTheOldFileAndKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path old = Files.createLink(folder.resolve("old"), file);
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, new byte[] {'n'});
    assertThat(old).hasContent("old");
    assertThat(link).isSymbolicLink().hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFailureNamesItsCause() {
    assertThatThrownBy(() -> AtomicFile.write(folder.resolve("missing/a"), new byte[0]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file or folder");
  }
}
