package org.orthant.moment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Monomial;
import org.orthant.algebra.MonomialBasis;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Shape;
import org.orthant.linalg.Kernels;
import org.orthant.linalg.Matrix;

/** A truncated moment sequence z of degree 2k, with the matrices that a relaxation makes of it. */
public final class Moments {
  private final MonomialBasis basis;
  private final double[] values;
  private final BitSet fixed;
  private final List<Localizer> localizers;
  private final int n;
  private final Map<Integer, double[]> spectra = new ConcurrentHashMap<>();

  /**
   * The arguments are kept, and must not change afterwards.
   *
   * @param fixed the positions in the basis whose moments the data determine
   * @param n the tensor's dimension: one more than the basis has variables, if dehomogenized
   */
  public Moments(
      MonomialBasis basis, double[] values, BitSet fixed, List<Localizer> localizers, int n) {
    this.basis = basis;
    this.values = values;
    this.fixed = fixed;
    this.localizers = localizers;
    this.n = n;
  }

  /** The monomials up to degree 2k, whose leading ones label the rows of every block. */
  public MonomialBasis basis() {
    return basis;
  }

  /** The relaxation order k. */
  public int order() {
    return basis.degree() / 2;
  }

  /** The tensor's dimension. */
  public int n() {
    return n;
  }

  /** The moment matrix first, then the localizing matrices. */
  public List<Localizer> localizers() {
    return localizers;
  }

  public double get(Monomial monomial) {
    return values[basis.index(monomial)];
  }

  /** The cell in this row and column of L_g. Cells with equal {@code row·column} are equal. */
  public double cell(Localizer block, int row, int column) {
    Monomial product = basis.get(row).times(basis.get(column));
    double sum = 0;
    for (Map.Entry<Monomial, BigFraction> term : block.g().terms().entrySet()) {
      sum += term.getValue().doubleValue() * get(product.times(term.getKey()));
    }
    return sum;
  }

  /** Whether the data alone determine that cell. */
  public boolean isFixed(Localizer block, int row, int column) {
    Monomial product = basis.get(row).times(basis.get(column));
    return block.g().terms().keySet().stream()
        .allMatch(m -> fixed.get(basis.index(product.times(m))));
  }

  /** The eigenvalues of M_t, largest first. Rounding can leave the last ones slightly negative. */
  public double[] spectrum(int t) {
    return spectra.computeIfAbsent(t, this::eigenvalues).clone();
  }

  private double[] eigenvalues(int t) {
    return Kernels.standard().eigenvalues(shifted(Monomial.one(basis.variables()), t));
  }

  /** The localizing matrix of a monomial, with rows up to a degree; M_t for the monomial 1. */
  Matrix shifted(Monomial shift, int degree) {
    int side = basis.size(degree);
    Matrix matrix = new Matrix(side, side);
    for (int row = 0; row < side; row++) {
      Monomial left = basis.get(row).times(shift);
      for (int column = 0; column <= row; column++) {
        double value = get(left.times(basis.get(column)));
        matrix.set(row, column, value);
        matrix.set(column, row, value);
      }
    }
    return matrix;
  }

  /** ⟨p, z⟩. */
  public double apply(Polynomial p) {
    double sum = 0;
    for (Map.Entry<Monomial, BigFraction> term : p.terms().entrySet()) {
      sum += term.getValue().doubleValue() * get(term.getKey());
    }
    return sum;
  }

  /** The entries of the tensor of order d that these moments stand for: (27) undone. */
  public double[] tensor(Shape shape) {
    double[] entries = new double[shape.size()];
    for (int index = 0; index < entries.length; index++) {
      Polynomial monomial = Polynomial.of(Monomial.of(shape.exponent(index)));
      entries[index] = apply(basis.variables() < n ? Dehomogenization.of(monomial) : monomial);
    }
    return entries;
  }

  /** The number of eigenvalues of M_t above {@code tolerance} times its largest. */
  public int rank(int t, double tolerance) {
    double[] spectrum = spectrum(t);
    return (int)
        Arrays.stream(spectrum)
            .filter(value -> value > 0 && value > tolerance * spectrum[0])
            .count();
  }

  /** The ranks of M_0 … M_k. */
  public List<Integer> ranks(double tolerance) {
    return IntStream.rangeClosed(0, order()).mapToObj(t -> rank(t, tolerance)).toList();
  }
}
