package org.orthant.linalg;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.Loader;

/**
 * Loads OpenBLAS on Linux by naming its files. JavaCPP's own search takes twice as long, and
 * unpacks and starts two copies of the library.
 */
final class LinuxLibraries {
  /**
   * In the order that they need each other. What follows # is the name that the bindings link to.
   */
  private static final List<String> FILES =
      List.of(
          "javacpp/%/libjnijavacpp.so",
          "openblas/%/libgcc_s.so.1",
          "openblas/%/libquadmath.so.0",
          "openblas/%/libgfortran.so.5",
          "openblas/%/libopenblas.so.0#libopenblas_nolapack.so.0",
          "openblas/%/libjniopenblas_nolapack.so",
          "openblas/%/libjniopenblas.so");

  private static final String SEARCH_SWITCH = "org.bytedeco.javacpp.loadlibraries";

  private LinuxLibraries() {}

  /**
   * Loads the files, and runs {@code firstUse} with JavaCPP's search switched off.
   *
   * @return false if this system lacks one of them
   */
  static boolean load(Runnable firstUse) {
    if (!System.getProperty("os.name").equals("Linux")) {
      return false;
    }
    String before = System.getProperty(SEARCH_SWITCH, "true");
    System.setProperty(SEARCH_SWITCH, "false");
    try {
      for (File file : unpack()) {
        System.load(file.getAbsolutePath());
      }
      firstUse.run();
      return true;
    } catch (IOException | UnsatisfiedLinkError missing) {
      return false;
    } finally {
      System.setProperty(SEARCH_SWITCH, before);
    }
  }

  private static List<File> unpack() throws IOException {
    List<File> files = new ArrayList<>();
    for (String name : FILES) {
      String[] parts = name.replace("%", Loader.getPlatform()).split("#", -1);
      URL resource = Loader.class.getResource("/org/bytedeco/" + parts[0]);
      File file =
          resource == null
              ? null
              : Loader.cacheResource(
                  parts.length == 1 ? resource : new URL(resource + "#" + parts[1]));
      if (file == null) {
        throw new IOException("Cannot unpack " + name);
      }
      files.add(file);
    }
    return files;
  }
}
