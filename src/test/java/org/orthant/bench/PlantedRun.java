package org.orthant.bench;

import java.util.Map;
import java.util.TreeMap;
import org.orthant.Orthant;
import org.orthant.method.step.Step;
import org.orthant.problem.Keyword;
import org.orthant.problem.Method;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;
import org.orthant.problem.Verdict;

/**
 * Solves many {@link Planted} problems and counts wrong and undecided answers. Arguments: the
 * method, the number of problems, the time limit of each in seconds, and optionally the first
 * number and the stride between numbers. The exit status is 1 if any answer is wrong.
 */
public final class PlantedRun {
  private PlantedRun() {}

  public static void main(String[] arguments) {
    Settings settings =
        Settings.DEFAULT
            .withMethod(Keyword.find(Method.class, arguments[0]).orElseThrow())
            .withTimeLimit(Double.parseDouble(arguments[2]));
    int count = Integer.parseInt(arguments[1]);
    int first = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 0;
    int stride = arguments.length > 4 ? Integer.parseInt(arguments[4]) : 1;
    Map<String, int[]> tally = new TreeMap<>();
    int[] all = new int[3];
    for (int number = first; number < first + count * stride; number += stride) {
      Planted planted = Planted.of(number);
      Result result = Orthant.solve(planted.problem(), settings);
      int column = planted.contradicts(result) ? 2 : result.verdict() == Verdict.UNDECIDED ? 1 : 0;
      tally.computeIfAbsent(planted.kind(), kind -> new int[3])[column]++;
      all[column]++;
      if (column > 0) {
        System.out.printf(
            "%s %d (%s; %s): %s%n",
            column == 2 ? "WRONG" : "open",
            number,
            planted.kind(),
            planted.problem().shape(),
            new Step.Finished(result).sentence());
      }
    }
    System.out.printf("%-28s %6s %10s %6s%n", "kind", "right", "undecided", "wrong");
    tally.forEach(PlantedRun::print);
    print("all", all);
    System.exit(all[2] == 0 ? 0 : 1);
  }

  private static void print(String kind, int[] counts) {
    System.out.printf("%-28s %6d %10d %6d%n", kind, counts[0], counts[1], counts[2]);
  }
}
