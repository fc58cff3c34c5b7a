package org.orthant.conic;

import java.util.Arrays;
import org.orthant.linalg.Vectors;

/**
 * An iterate of the homogeneous self-dual embedding, which seeks s and z in the cones and τ, κ ≥ 0
 * with
 *
 * <pre>
 *   F·x + h·τ − s = 0,    Fᵀ·z − c·τ = 0,    c·x + h·z + κ = 0.
 * </pre>
 *
 * <p>Then s·z + τ·κ = 0. If τ > 0, (x, z)/τ is optimal; if κ > 0, z or x is a ray that proves
 * infeasibility. Neither needs the program to have an interior point.
 */
final class Embedding {
  /** A step that leaves the cones, because its length was only estimated, shrinks by this. */
  private static final double BACKTRACK = 0.85;

  private static final double SHORTEST_STEP = 1e-4;

  /** With this little left of the residuals, rounding may be a part of them. */
  private static final double ROUNDING_SHOWS = 1e-8;

  private final ProductCone cones;
  private final double[] costs;
  private final int degree;
  private final double largestConstant;

  /** (x, τ). */
  private final double[] point;

  private final ConeVector lambda;
  private final ConeVector dual;

  /** (Fᵀ·z, h·z). */
  private final double[] adjoint;

  private final double[] dualResidual;
  private final double firstPrimalResidual;
  private double kappa = 1;

  /** The fraction of the first residuals that the steps have left, rounding aside. */
  private double remaining = 1;

  private double mu;
  private double violation;

  Embedding(ProductCone cones, double[] costs) {
    this.cones = cones;
    this.costs = costs;
    degree = cones.degree() + 1;
    point = new double[costs.length];
    point[costs.length - 1] = 1;
    lambda = cones.newVector();
    dual = cones.newVector();
    adjoint = new double[costs.length];
    dualResidual = new double[costs.length];
    update();
    ConeVector residual = cones.newVector();
    cones.apply(point, residual);
    largestConstant = residual.maxAbs();
    residual.add(-1, lambda);
    firstPrimalResidual = residual.maxAbs();
  }

  /**
   * Moves along a direction as far as asked, or less; returns the step taken, 0 if none was
   * possible.
   */
  double advance(Direction direction, double asked) {
    for (double step = asked; step > SHORTEST_STEP; step *= BACKTRACK) {
      if (cones.step(step, direction.ds, direction.dz)) {
        Vectors.scale(1 + step * direction.growth, point);
        Vectors.addScaled(step, direction.dx, point);
        kappa *= 1 + step * direction.kappaGrowth;
        remaining *= 1 - step * direction.reduction;
        update();
        return step;
      }
    }
    return 0;
  }

  private void update() {
    cones.lambda(lambda);
    cones.adjoint(lambda, dual, adjoint);
    for (int v = 0; v < point.length - 1; v++) {
      dualResidual[v] = adjoint[v] - costs[v] * tau();
    }
    mu = (lambda.dot(lambda) + tau() * kappa) / degree;
    violation = remaining < ROUNDING_SHOWS ? cones.violation(point) : 0;
  }

  double[] point() {
    return point;
  }

  ConeVector dual() {
    return dual;
  }

  ConeVector lambda() {
    return lambda;
  }

  double tau() {
    return point[point.length - 1];
  }

  double kappa() {
    return kappa;
  }

  /** The mean complementary product, (s·z + τ·κ) over the degree. */
  double mu() {
    return mu;
  }

  double remaining() {
    return remaining;
  }

  /** Fᵀ·z − c·τ. */
  double[] dualResidual() {
    return dualResidual;
  }

  /** ‖F·x + h·τ − s‖. Steps reduce it exactly as they should, until rounding sets in. */
  double primalResidual() {
    return Math.max(violation, remaining * firstPrimalResidual + Math.ulp(Vectors.maxAbs(point)));
  }

  /** c·x. */
  double primalValue() {
    return Vectors.dot(costs, point);
  }

  /** −h·z. */
  double dualValue() {
    return -adjoint[point.length - 1];
  }

  /** s·z. */
  double complementarity() {
    return lambda.dot(lambda);
  }

  /** ‖Fᵀ·z‖ / (−h·z): a feasible x is at least the reciprocal of this in size. */
  double infeasibilityError() {
    double residual = Vectors.maxAbs(Arrays.copyOf(adjoint, adjoint.length - 1));
    return dualValue() > 0 ? residual / dualValue() : Double.POSITIVE_INFINITY;
  }

  /** ‖F·x − s‖ / (−c·x), the same for the dual. */
  double unboundednessError() {
    double descent = -primalValue();
    return descent > 0
        ? (primalResidual() + tau() * largestConstant) / descent
        : Double.POSITIVE_INFINITY;
  }
}
