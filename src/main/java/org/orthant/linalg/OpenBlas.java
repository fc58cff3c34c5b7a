package org.orthant.linalg;

import org.bytedeco.openblas.global.openblas_nolapack;

/** Loads OpenBLAS once, when it is first wanted. */
final class OpenBlas {
  /** Multiplications that take Java about as long as loading takes. */
  private static final double WORTH_LOADING = 1e8;

  private OpenBlas() {}

  /** Depends on the work alone, so that a result never depends on what ran before. */
  static boolean repays(double work) {
    return work >= WORTH_LOADING;
  }

  static void loadInBackground() {
    Thread loader = new Thread(OpenBlas::available, "OpenBLAS loader");
    loader.setDaemon(true);
    loader.start();
  }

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
