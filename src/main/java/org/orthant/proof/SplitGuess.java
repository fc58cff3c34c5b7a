package org.orthant.proof;

import java.util.Arrays;

/**
 * A guess at V with V·Vᵀ &lt; A in every entry, for A with a diagonal near 1: then A is a positive
 * semidefinite matrix plus a positive one. It minimises ‖(V·Vᵀ − A + margin)₊‖² by gradient steps
 * with momentum. Nothing here is trusted; whoever uses V checks it exactly.
 */
public final class SplitGuess {
  private static final double FIRST_MARGIN = 1e-2;
  private static final double LAST_MARGIN = 1e-5;

  /** Progress is judged after this many steps: the loss must have fallen to the given share. */
  private static final int WINDOW = 30;

  private static final double PROGRESS = 0.8;

  private final double[][] target;
  private final int n;
  private final double[] strain;
  private double[][] factor;
  private double excess;
  private long evaluations;

  private SplitGuess(double[][] target) {
    this.target = target;
    n = target.length;
    strain = new double[n];
    factor = new double[n][n];
    for (int i = 0; i < n; i++) {
      factor[i][i] = Math.sqrt(Math.max(0, target[i][i]));
    }
  }

  public static SplitGuess of(double[][] matrix, Runnable checkpoint) {
    SplitGuess guess = new SplitGuess(matrix);
    for (double margin = FIRST_MARGIN; margin >= LAST_MARGIN; margin /= 10) {
      guess.descend(margin, checkpoint);
      // An excess far above the margin will not go away with it.
      if (guess.fits() || guess.excess > 10 * margin) {
        break;
      }
    }
    return guess;
  }

  /** Whether V·Vᵀ &lt; A in floating point. */
  public boolean fits() {
    return excess < 0;
  }

  /** V, by rows. */
  public double[][] factor() {
    return factor;
  }

  /** The part of the loss that lies in this row. */
  double strain(int row) {
    return strain[row];
  }

  long flops() {
    return evaluations * n * n * n;
  }

  private void descend(double margin, Runnable checkpoint) {
    double[][] velocity = new double[n][n];
    double[][] gradient = new double[n][n];
    double loss = evaluate(factor, margin, gradient);
    double earlier = loss;
    double step = 0.25;
    int streak = 0;
    for (int iteration = 1; excess > -margin / 10; iteration++) {
      checkpoint.run();
      double[][] trial = new double[n][n];
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < n; k++) {
          velocity[i][k] = velocity[i][k] * streak / (streak + 3) - step * gradient[i][k];
          trial[i][k] = factor[i][k] + velocity[i][k];
        }
      }
      double next = evaluate(trial, margin, gradient);
      if (next <= loss) {
        factor = trial;
        loss = next;
        streak++;
        step *= 1.02;
      } else {
        loss = evaluate(factor, margin, gradient);
        streak = 0;
        step *= 0.6;
      }
      if (iteration % WINDOW == 0) {
        if (!(loss < PROGRESS * earlier)) {
          return;
        }
        earlier = loss;
      }
    }
  }

  /** The loss at V. Sets the gradient, the strains, and the largest entry of V·Vᵀ − A. */
  private double evaluate(double[][] v, double margin, double[][] gradient) {
    evaluations++;
    excess = Double.NEGATIVE_INFINITY;
    Arrays.fill(strain, 0);
    for (double[] row : gradient) {
      Arrays.fill(row, 0);
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double over = -target[i][j];
        for (int k = 0; k < n; k++) {
          over += v[i][k] * v[j][k];
        }
        excess = Math.max(excess, over);
        if (over + margin > 0) {
          pull(gradient, v, i, j, over + margin);
          if (i != j) {
            pull(gradient, v, j, i, over + margin);
          }
        }
      }
    }
    return Arrays.stream(strain).sum();
  }

  private void pull(double[][] gradient, double[][] v, int i, int j, double violation) {
    strain[i] += violation * violation;
    for (int k = 0; k < n; k++) {
      gradient[i][k] += violation * v[j][k];
    }
  }
}
