package org.orthant.method.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthant.algebra.Shape;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Vectors;

/**
 * The augmented Lagrangian of a program, over ρ, at one point: variables w and factors b ≥ 0.
 *
 * <pre>φ = c·w/ρ + ½‖r‖²,  r = (Σ b^⊗d − A(w) + X/ρ,  Π_K*(η/ρ − f(w)))</pre>
 *
 * Where φ is least over w, the factors and their number, ρ·r is a feasible dual point.
 */
final class Lagrangian {
  final double[] w;
  final List<double[]> factors;
  final double[] residual;
  final double value;

  private final ScaledProgram program;
  private final double[] dual;
  private final double penalty;
  private final List<SideProjection> projections = new ArrayList<>();

  Lagrangian(
      ScaledProgram program, double[] dual, double penalty, double[] w, List<double[]> factors) {
    this.program = program;
    this.dual = dual;
    this.penalty = penalty;
    this.w = w;
    this.factors = factors;
    residual = program.at(w);
    Vectors.scale(-1, residual);
    for (double[] factor : factors) {
      for (int row = 0; row < program.shape.size(); row++) {
        residual[row] += program.weights[row] * program.shape.power(row, factor);
      }
    }
    Vectors.addScaled(1 / penalty, dual, residual);
    for (ScaledProgram.Side side : program.sides) {
      SideProjection projection =
          SideProjection.of(
              side, Arrays.copyOfRange(residual, side.first(), side.first() + side.length()));
      System.arraycopy(projection.value(), 0, residual, side.first(), side.length());
      projections.add(projection);
    }
    value = Vectors.dot(program.c, w) / penalty + Vectors.dot(residual, residual) / 2;
  }

  Shape shape() {
    return program.shape;
  }

  Lagrangian withFactors(List<double[]> others) {
    return new Lagrangian(program, dual, penalty, w, others);
  }

  /** The point as one vector: w, then factor after factor. */
  double[] point() {
    return Stream.concat(Stream.of(w), factors.stream()).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The same function at another {@link #point}, whose negative factor entries are set to zero. */
  Lagrangian at(double[] point) {
    int n = program.shape.n();
    List<double[]> moved =
        IntStream.range(0, factors.size())
            .mapToObj(
                a ->
                    Arrays.stream(point, w.length + a * n, w.length + (a + 1) * n)
                        .map(b -> Math.max(b, 0))
                        .toArray())
            .toList();
    return new Lagrangian(program, dual, penalty, Arrays.copyOf(point, w.length), moved);
  }

  /** The entries of the tensor part of r. Adding t·u^⊗d changes φ at the rate of its form at u. */
  double[] form() {
    return IntStream.range(0, program.shape.size())
        .mapToDouble(row -> residual[row] / program.weights[row])
        .toArray();
  }

  /** The error in {@link #value} that rounding can cause. */
  double noise() {
    double size = 1 + Vectors.maxAbs(w);
    return 8 * Math.ulp(size) * (Vectors.norm(residual) + Vectors.norm(program.c) / penalty);
  }

  double[] gradient() {
    int n = program.shape.n();
    double[] gradient =
        Arrays.copyOf(program.g.transposeTimes(residual), w.length + n * factors.size());
    for (int i = 0; i < w.length; i++) {
      gradient[i] = program.c[i] / penalty - gradient[i];
    }
    for (int a = 0; a < factors.size(); a++) {
      for (int row = 0; row < program.shape.size(); row++) {
        double weight = program.weights[row] * residual[row];
        for (int p = 0; p < program.shape.d(); p++) {
          gradient[w.length + a * n + program.shape.label(row, p)] +=
              weight * product(row, factors.get(a), p, p);
        }
      }
    }
    return gradient;
  }

  /** The product over a row's label, without the positions p and q. */
  private double product(int row, double[] factor, int p, int q) {
    double product = 1;
    for (int position = 0; position < program.shape.d(); position++) {
      if (position != p && position != q) {
        product *= factor[program.shape.label(row, position)];
      }
    }
    return product;
  }

  Matrix hessian() {
    int size = w.length + program.shape.n() * factors.size();
    Matrix hessian = new Matrix(size, size);
    addVariables(hessian);
    for (int a = 0; a < factors.size(); a++) {
      addCurvatureAndCoupling(hessian, a);
      for (int b = 0; b < factors.size(); b++) {
        addPair(hessian, a, b);
      }
    }
    return hessian;
  }

  /**
   * Gᵀ·D·G, where D is the identity on the tensor's rows and a projection's derivative elsewhere.
   */
  private void addVariables(Matrix hessian) {
    for (int i = 0; i < w.length; i++) {
      double[] column = program.g.column(i);
      for (int b = 0; b < projections.size(); b++) {
        ScaledProgram.Side side = program.sides.get(b);
        double[] part = Arrays.copyOfRange(column, side.first(), side.first() + side.length());
        System.arraycopy(
            projections.get(b).derivative().apply(part), 0, column, side.first(), side.length());
      }
      for (int row = 0; row < column.length; row++) {
        if (column[row] != 0) {
          Vectors.addScaled(
              column[row],
              program.g.data(),
              row * w.length,
              hessian.data(),
              i * hessian.columns(),
              w.length);
        }
      }
    }
  }

  /**
   * The Hessian of the form of r at one factor, and the mixed derivatives of that factor with w.
   */
  private void addCurvatureAndCoupling(Matrix hessian, int a) {
    Shape shape = program.shape;
    double[] factor = factors.get(a);
    int first = w.length + a * shape.n();
    for (int row = 0; row < shape.size(); row++) {
      for (int p = 0; p < shape.d(); p++) {
        int i = first + shape.label(row, p);
        Vectors.addScaled(
            -program.weights[row] * product(row, factor, p, p),
            program.g.data(),
            row * w.length,
            hessian.data(),
            i * hessian.columns(),
            w.length);
        for (int q = 0; q < shape.d(); q++) {
          if (q != p) {
            hessian.add(
                i,
                first + shape.label(row, q),
                program.weights[row] * residual[row] * product(row, factor, p, q));
          }
        }
      }
    }
    for (int i = first; i < first + shape.n(); i++) {
      for (int j = 0; j < w.length; j++) {
        hessian.set(j, i, hessian.get(i, j));
      }
    }
  }

  /** The mixed derivatives of ⟨u^⊗d, v^⊗d⟩ = (u·v)^d. */
  private void addPair(Matrix hessian, int a, int b) {
    int n = program.shape.n();
    int d = program.shape.d();
    double[] u = factors.get(a);
    double[] v = factors.get(b);
    double dot = Vectors.dot(u, v);
    double outer = d < 2 ? 0 : d * (d - 1) * Math.pow(dot, d - 2);
    double diagonal = d * Math.pow(dot, d - 1);
    for (int i = 0; i < n; i++) {
      int row = w.length + a * n + i;
      Vectors.addScaled(
          outer * v[i], u, 0, hessian.data(), row * hessian.columns() + w.length + b * n, n);
      hessian.add(row, w.length + b * n + i, diagonal);
    }
  }
}
