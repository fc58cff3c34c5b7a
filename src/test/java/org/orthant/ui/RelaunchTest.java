package org.orthant.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelaunchTest {
  private static final String LEARNS = "-XX:DumpLoadedClassList=";
  private static final String USES = "-XX:SharedArchiveFile=";

  @TempDir Path folder;
  private Path jar;
  private Path cache;

  /** In place of the window. Its arguments are a file to report to, a status, and a cache. */
  public static final class StandIn {
    private StandIn() {}

    public static void main(String[] args) throws IOException, InterruptedException {
      List<String> report =
          new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
      report.add(System.getProperty("java.vm.info"));
      Files.write(Path.of(args[0]), report);
      // With a cache it stays open until an archive is there.
      for (int i = 0; args.length > 2 && i < 1200; i++) {
        if (Arrays.toString(new File(args[2]).list()).contains(".jsa")) {
          break;
        }
        Thread.sleep(50);
      }
      System.exit(Integer.parseInt(args[1]));
    }
  }

  @BeforeEach
  void packStandIn() throws IOException {
    jar = folder.resolve("stand in.jar");
    cache = folder.resolve("my cache");
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, StandIn.class.getName());
    String entry = StandIn.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream in = ClassLoader.getSystemResourceAsStream(entry)) {
      out.putNextEntry(new JarEntry(entry));
      in.transferTo(out);
    }
  }

  private List<String> start(int status, String... more) throws IOException {
    Path report = folder.resolve("a report.txt");
    List<String> args = new ArrayList<>(List.of(report.toString(), String.valueOf(status)));
    args.addAll(List.of(more));
    Relaunch relaunch =
        new Relaunch(jar, List.of("-Xmx200m", "-Dname=two words"), cache, Duration.ofMillis(200));
    assertThat(relaunch.run(args.toArray(String[]::new))).hasValue(status);
    return Files.readAllLines(report);
  }

  @Test
  void anArchiveIsLearnedOnceAndServesUntilItsJarChangesOrJavaCrashes() throws IOException {
    Files.createDirectories(cache);
    Files.createFile(cache.resolve("classes-left-by-a-killed-process.loaded"));
    Path foreign = Files.createFile(cache.resolve("notes.txt"));
    assertThat(start(0, cache.toString())).anyMatch(option -> option.startsWith(LEARNS));
    assertThat(foreign).exists();
    assertThat(cache.toFile().list()).hasSize(2);

    // Java says "sharing" only if it has accepted the archive.
    assertThat(start(143))
        .anyMatch(option -> option.startsWith(USES))
        .last()
        .asString()
        .contains("sharing");

    FileTime built = Files.getLastModifiedTime(jar);
    Files.setLastModifiedTime(jar, FileTime.fromMillis(built.toMillis() + 5000));
    assertThat(start(0)).anyMatch(option -> option.startsWith(LEARNS));
    Files.setLastModifiedTime(jar, built);

    assertThat(start(134)).anyMatch(option -> option.startsWith(USES));
    assertThat(cache.toFile().list()).containsExactly("notes.txt");
  }

  @Test
  void theWindowGetsTheUsersOptionsAndAShortStayLeavesNothing() throws IOException {
    assertThat(start(2))
        .contains("-Xmx200m", "-Dname=two words", "-Dorthant.direct=true")
        .anyMatch(option -> option.startsWith("-XX:Tier4"));
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void theWindowOpensWhereNoCacheCanBeWritten() throws IOException {
    Files.createFile(cache);
    assertThat(start(0)).noneMatch(option -> option.startsWith(LEARNS) || option.startsWith(USES));
  }

  @Test
  void anOptionThatMayConcernThisProcessKeepsTheWindowInIt() {
    assertThat(Relaunch.arePlain(List.of("-Xmx8g", "-Dorthant.kernels=portable"))).isTrue();
    assertThat(
            List.of(
                "-agentlib:jdwp=transport=dt_socket",
                "-XX:MaxRAMPercentage=75",
                "-Dcom.sun.management.jmxremote"))
        .noneMatch(option -> Relaunch.arePlain(List.of("-Xmx8g", option)));
  }
}
