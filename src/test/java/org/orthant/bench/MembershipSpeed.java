package org.orthant.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.orthant.gallery.Gallery;
import org.orthant.method.Solver;
import org.orthant.method.step.StepListener;
import org.orthant.problem.Answer;
import org.orthant.problem.Method;
import org.orthant.problem.Problem;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;

/**
 * Times the paper's eight membership examples by the hierarchy, through to checked evidence, in a
 * warm JVM.
 */
public final class MembershipSpeed {
  private static final List<String> IDS =
      List.of("5.1A", "5.1B", "5.1C", "5.2i", "5.2ii", "5.3i", "5.3ii", "5.4");
  private static final int WARM_UPS = 10;
  private static final int RUNS = 9;

  private MembershipSpeed() {}

  public static void main(String[] arguments) {
    double[] first = round();
    for (int run = 1; run < WARM_UPS; run++) {
      round();
    }
    double[][] runs = new double[RUNS][];
    Arrays.setAll(runs, run -> round());
    System.out.printf(Locale.ROOT, "%-8s %8s %8s%n", "example", "first", "warm");
    for (int e = 0; e <= IDS.size(); e++) {
      int column = e;
      double median =
          Arrays.stream(runs).mapToDouble(run -> run[column]).sorted().toArray()[RUNS / 2];
      System.out.printf(
          Locale.ROOT, "%-8s %8.3f %8.3f%n", e < IDS.size() ? IDS.get(e) : "all", first[e], median);
    }
  }

  /** The seconds of each example, and then their sum. */
  private static double[] round() {
    double[] seconds = new double[IDS.size() + 1];
    for (int e = 0; e < IDS.size(); e++) {
      Problem problem = Gallery.get(IDS.get(e)).problem();
      long start = System.nanoTime();
      Result result =
          Solver.solve(problem, Settings.DEFAULT.withMethod(Method.HIERARCHY), StepListener.NONE);
      seconds[e] = (System.nanoTime() - start) / 1e9;
      if (result.answer() instanceof Answer.Undecided undecided) {
        throw new IllegalStateException(IDS.get(e) + ": " + undecided.reason());
      }
      seconds[IDS.size()] += seconds[e];
    }
    return seconds;
  }
}
