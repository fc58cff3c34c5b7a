package org.orthant.linalg;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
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

  /** Whether a computation of this many multiplications is to be native. */
  static boolean isFor(double work) {
    return repays(work) && available();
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

  /** Makes one call through each of the bindings in use, which links them or throws. */
  private static void start() {
    // Its own threads spin between calls, and would take the cores from ours.
    openblas_nolapack.blas_set_num_threads(1);
    try (DoublePointer one = new DoublePointer(1.0)) {
      openblas_nolapack.cblas_dscal(1, 1, one, 1);
      openblas.LAPACKE_dpotrf(openblas.LAPACK_COL_MAJOR, (byte) 'U', 1, one, 1);
    }
  }

  private static final class Library {
    static final boolean LOADED = load();

    private static boolean load() {
      try {
        if (!LinuxLibraries.load(OpenBlas::start)) {
          Loader.load(openblas.class);
          start();
        }
        return true;
      } catch (LinkageError | RuntimeException unavailable) {
        return false;
      }
    }
  }
}
