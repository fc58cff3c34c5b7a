package org.orthant.linalg;

import org.bytedeco.openblas.global.openblas_nolapack;

/** Loads OpenBLAS once, when it is first wanted. */
final class OpenBlas {
  private OpenBlas() {}

  /** Whether the native kernels may be called. The first call loads them. */
  static boolean available() {
    return !"portable".equals(System.getProperty("orthant.kernels")) && Library.LOADED;
  }

  private static final class Library {
    static final boolean LOADED = load();

    private static boolean load() {
      try {
        // Its own threads spin between calls, and would take the cores from ours.
        openblas_nolapack.blas_set_num_threads(1);
        return openblas_nolapack.cblas_ddot(1, new double[] {1}, 1, new double[] {1}, 1) == 1;
      } catch (LinkageError | RuntimeException unavailable) {
        return false;
      }
    }
  }
}
