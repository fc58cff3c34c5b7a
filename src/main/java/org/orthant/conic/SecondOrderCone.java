package org.orthant.conic;

import java.util.Arrays;
import org.orthant.linalg.Vectors;

/**
 * The cone of u = (u₀, ū) with u₀ ≥ ‖ū‖. Here det u = u₀² − ‖ū‖², u∘v = (u·v, u₀·v̄ + v₀·ū), J =
 * diag(1, −I), and W is β times the hyperbolic rotation that takes e to a vector w with det w = 1.
 */
final class SecondOrderCone implements ScaledCone {
  private final SparseMatrix forms;
  private final SparseMatrix byVariable;
  private final double weight;
  private final double[] lambda;
  private final double[] w;
  private final double[] trialSlack;
  private final double[] trialDual;

  /** Fᵀ·J·w, since W⁻² = (2·J·w·wᵀ·J − J) / β². */
  private final double[] rankOne;

  private double beta = 1;

  SecondOrderCone(Constraint constraint) {
    forms = constraint.forms();
    byVariable = forms.transpose();
    weight = constraint.weights()[0];
    lambda = new double[constraint.size()];
    lambda[0] = 1;
    w = lambda.clone();
    trialSlack = lambda.clone();
    trialDual = lambda.clone();
    rankOne = new double[forms.width()];
  }

  @Override
  public int degree() {
    return 1;
  }

  @Override
  public void lambda(double[] out) {
    System.arraycopy(lambda, 0, out, 0, out.length);
  }

  @Override
  public void scaleSlack(double[] v) {
    rotate(-1, 1 / beta, v, v);
  }

  @Override
  public void unscaleDual(double[] scaled, double[] out) {
    rotate(-1, 1 / beta, scaled, out);
  }

  @Override
  public void complementarity(double target, double[] ds, double[] dz, double[] q) {
    for (int i = 1; i < q.length; i++) {
      q[i] = -(ds[0] * dz[i] + dz[0] * ds[i]);
    }
    q[0] = (lambda[0] * (target - Vectors.dot(ds, dz)) - tailDot(lambda, q)) / det(lambda);
    for (int i = 1; i < q.length; i++) {
      q[i] = (q[i] - q[0] * lambda[i]) / lambda[0];
    }
    Vectors.addScaled(-1, lambda, q);
  }

  @Override
  public double boundaryRate(double[] direction) {
    // Rotate λ to a multiple of e; the direction's smaller eigenvalue is then ρ₀ − ‖ρ̄‖.
    double root = Math.sqrt(det(lambda));
    double head = (lambda[0] * direction[0] - tailDot(lambda, direction)) / root;
    double shift = (head + direction[0]) / (lambda[0] + root);
    double squares = 0;
    for (int i = 1; i < lambda.length; i++) {
      double entry = direction[i] - shift * lambda[i];
      squares += entry * entry;
    }
    return (Math.sqrt(squares) - head) / root;
  }

  @Override
  public double margin(double[] v) {
    return v[0] - Math.sqrt(tailDot(v, v));
  }

  @Override
  public boolean tryStep(double step, double[] ds, double[] dz) {
    for (int i = 0; i < lambda.length; i++) {
      trialSlack[i] = lambda[i] + step * ds[i];
      trialDual[i] = lambda[i] + step * dz[i];
    }
    return trialSlack[0] > 0 && trialDual[0] > 0 && det(trialSlack) > 0 && det(trialDual) > 0;
  }

  /**
   * With s and z of determinant 1, the old rotation takes q = (s + J·z)/2γ to the new w. The new λ
   * is worked out from q and u = s − J·z, in the old scaled coordinates, where nothing large
   * cancels.
   */
  @Override
  public void acceptStep() {
    double slackRoot = Math.sqrt(det(trialSlack));
    double dualRoot = Math.sqrt(det(trialDual));
    double gamma = Math.sqrt((1 + Vectors.dot(trialSlack, trialDual) / (slackRoot * dualRoot)) / 2);
    double[] q = trialSlack;
    double[] u = trialDual;
    for (int i = 0; i < w.length; i++) {
      double s = trialSlack[i] / slackRoot;
      double jz = (i == 0 ? 1 : -1) * trialDual[i] / dualRoot;
      q[i] = (s + jz) / (2 * gamma);
      u[i] = s - jz;
    }
    double d = Vectors.dot(w, u) / (1 + Vectors.dot(w, q));
    double shift = (u[0] - d * q[0] + d) / (1 + w[0]);
    lambda[0] = gamma;
    for (int i = 1; i < w.length; i++) {
      lambda[i] = (u[i] - d * q[i] + shift * w[i]) / 2;
    }
    Vectors.scale(Math.sqrt(slackRoot * dualRoot), lambda);
    rotate(1, 1, q, q);
    System.arraycopy(q, 0, w, 0, w.length);
    w[0] = Math.sqrt(1 + tailDot(w, w));
    beta *= Math.sqrt(slackRoot / dualRoot);
  }

  @Override
  public void prepareSchur(Runnable checkpoint) {
    Arrays.fill(rankOne, 0);
    for (int i = 0; i < w.length; i++) {
      forms.addRow(i, i == 0 ? w[i] : -w[i], rankOne.length, rankOne);
    }
  }

  @Override
  public void addSchurRow(int variable, double[] row, int worker) {
    if (byVariable.isEmpty(variable)) {
      return;
    }
    double scale = weight * weight / (beta * beta);
    Vectors.addScaled(2 * scale * rankOne[variable], rankOne, 0, row, 0, variable + 1);
    for (int k = byVariable.starts()[variable]; k < byVariable.starts()[variable + 1]; k++) {
      int i = byVariable.columns()[k];
      forms.addRow(i, (i == 0 ? -scale : scale) * byVariable.values()[k], variable, row);
    }
  }

  /** out = factor·(W/β)^sign·v, for sign ±1; out may be v. */
  private void rotate(int sign, double factor, double[] v, double[] out) {
    double tail = tailDot(w, v);
    double shift = sign * v[0] + tail / (1 + w[0]);
    out[0] = factor * (w[0] * v[0] + sign * tail);
    for (int i = 1; i < w.length; i++) {
      out[i] = factor * (v[i] + shift * w[i]);
    }
  }

  private static double det(double[] u) {
    double tail = Math.sqrt(tailDot(u, u));
    return (u[0] - tail) * (u[0] + tail);
  }

  private static double tailDot(double[] u, double[] v) {
    return Vectors.dot(u, 1, v, 1, u.length - 1);
  }
}
