package org.orthant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;
import org.orthant.conic.ConeProgram;
import org.orthant.conic.ConicOptions;
import org.orthant.conic.ConicSolution;
import org.orthant.conic.ConicSolver;
import org.orthant.gallery.Gallery;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.PositiveSystem;
import org.orthant.method.hierarchy.Relaxations;
import org.orthant.problem.Settings;

/**
 * Solves order 2 for a random CP matrix, and compares the time with that of its Cholesky
 * factorisations alone. The argument is the matrix's side: 16 gives 3,740 unknowns, and 20 gives
 * 8,645.
 */
public final class LargeOrder {
  private static final int ORDER = 2;
  private static final int FACTORISATIONS = 5;
  private static final Path PROCESS_STATUS = Path.of("/proc/self/status");

  private LargeOrder() {}

  public static void main(String[] arguments) throws IOException {
    int n = arguments.length == 0 ? 16 : Integer.parseInt(arguments[0]);
    ConeProgram program =
        Relaxations.program(Gallery.random(n, 2, 3 * n, 1).problem(), Settings.DEFAULT, ORDER);
    long start = System.nanoTime();
    ConicSolution solution =
        ConicSolver.solve(program, ConicOptions.DEFAULT, () -> {}, progress -> {});
    double seconds = (System.nanoTime() - start) / 1e9;
    int unknowns = program.variables();
    System.out.printf(
        Locale.ROOT,
        "%d unknowns: %s to %.0e in %d iterations, %.2f s%n",
        unknowns,
        solution.outcome(),
        solution.accuracy(),
        solution.iterations(),
        seconds);
    if (Files.isReadable(PROCESS_STATUS)) {
      Files.readAllLines(PROCESS_STATUS).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .forEach(
              line ->
                  System.out.println(
                      "peak resident memory: " + line.substring("VmHWM:".length()).strip()));
    }
    compare("Orthant's", ownCholesky(unknowns), seconds / solution.iterations());
    compare("LAPACK's", lapackCholesky(unknowns), seconds / solution.iterations());
  }

  private static void compare(String whose, double cholesky, double iteration) {
    System.out.printf(
        Locale.ROOT,
        "%s Cholesky: %.3f s each, so the order takes %.2f times as long%n",
        whose,
        cholesky,
        iteration / cholesky);
  }

  private static double ownCholesky(int side) {
    try (PositiveSystem system = new PositiveSystem(side, Double.POSITIVE_INFINITY)) {
      return median(
          side, (row, values) -> system.setRow(row, values), () -> system.factor(0, () -> {}));
    }
  }

  private static double lapackCholesky(int side) {
    openblas.blas_set_num_threads(Parallel.WORKERS);
    try (DoublePointer matrix = new DoublePointer((long) side * side)) {
      return median(
          side,
          (row, values) -> matrix.position((long) row * side).put(values, 0, row + 1),
          () ->
              openblas.LAPACKE_dpotrf_work(
                  openblas.LAPACK_COL_MAJOR, (byte) 'U', side, matrix.position(0), side));
    }
  }

  /** The seconds to factor side·I plus a matrix of ones. */
  private static double median(int side, BiConsumer<Integer, double[]> setRow, Runnable factor) {
    double[] seconds = new double[FACTORISATIONS];
    double[] values = new double[side];
    for (int run = 0; run < FACTORISATIONS; run++) {
      for (int row = 0; row < side; row++) {
        values[row] = side + 1;
        setRow.accept(row, values);
        values[row] = 1;
      }
      long start = System.nanoTime();
      factor.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[FACTORISATIONS / 2];
  }
}
