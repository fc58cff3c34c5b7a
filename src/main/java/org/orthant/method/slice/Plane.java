package org.orthant.method.slice;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.InputException;

/** The tensors base + x·across + y·up. */
public record Plane(SymmetricTensor base, SymmetricTensor across, SymmetricTensor up) {
  /** Refuses, with an {@link InputException}, directions that do not span a plane. */
  public Plane {
    if (determinant(across, up).signum() == 0) {
      throw new InputException("The two directions lie along one line. Choose two that differ.");
    }
  }

  /**
   * The plane through a tensor. Along orthogonal directions its coordinates are the tensor's own
   * components, such as the value of an entry; along others they are steps from the tensor.
   */
  public static Plane through(SymmetricTensor tensor, SymmetricTensor across, SymmetricTensor up) {
    Plane steps = new Plane(tensor, across, up);
    if (!steps.isOrthogonal()) {
      return steps;
    }
    List<BigFraction> at = steps.components(tensor);
    return new Plane(tensor.minus(across.times(at.get(0))).minus(up.times(at.get(1))), across, up);
  }

  /** The moments of the uniform measure on the simplex, which lie in the interior of the cone. */
  public static SymmetricTensor inwards(Shape shape) {
    return SymmetricTensor.of(
        shape, index -> BigFraction.of(BigInteger.ONE, shape.exactMultiplicity(index)));
  }

  public boolean isOrthogonal() {
    return across.inner(up).signum() == 0;
  }

  /** The tensor at a point, whose coordinates are read as their short decimals. */
  public SymmetricTensor at(Point point) {
    return at(Rationals.listOf(point.x(), point.y()));
  }

  /** Where a tensor lies, if it lies in the plane exactly. */
  public Optional<Point> locate(SymmetricTensor tensor) {
    return Optional.of(tensor)
        .filter(candidate -> candidate.shape().equals(base.shape()))
        .map(candidate -> components(candidate.minus(base)))
        .filter(at -> at(at).minus(tensor).isZero())
        .map(at -> new Point(at.get(0).doubleValue(), at.get(1).doubleValue()));
  }

  private SymmetricTensor at(List<BigFraction> coordinates) {
    return base.plus(across.times(coordinates.get(0))).plus(up.times(coordinates.get(1)));
  }

  /** The coordinates of the orthogonal projection onto the span of the directions. */
  private List<BigFraction> components(SymmetricTensor tensor) {
    BigFraction a = tensor.inner(across);
    BigFraction b = tensor.inner(up);
    BigFraction mixed = across.inner(up);
    BigFraction determinant = determinant(across, up);
    return List.of(
        a.multiply(up.inner(up)).subtract(b.multiply(mixed)).divide(determinant),
        b.multiply(across.inner(across)).subtract(a.multiply(mixed)).divide(determinant));
  }

  private static BigFraction determinant(SymmetricTensor u, SymmetricTensor v) {
    return u.inner(u).multiply(v.inner(v)).subtract(u.inner(v).pow(2));
  }
}
