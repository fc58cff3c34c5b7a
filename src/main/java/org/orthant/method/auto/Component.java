package org.orthant.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Graphs;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.linalg.Vectors;
import org.orthant.proof.Scales;

/**
 * Coordinates that no nonzero entry links to the others. Every atom lies within one component, so
 * each is decomposed on its own.
 *
 * @param tensor the principal part on the rows, with coordinate i scaled by scales[i]
 */
record Component(int[] rows, SymmetricTensor tensor, List<BigFraction> scales) {
  /**
   * A diagonal entry beyond 2 to this power, or its inverse, is scaled exactly before any floating
   * point is used.
   */
  private static final int WIDEST_RANGE = 300;

  /**
   * The components of a tensor, without its zero rows. A vector is kept whole, since it is one
   * atom.
   */
  static List<Component> of(SymmetricTensor tensor) {
    Shape shape = tensor.shape();
    BitSet used = new BitSet();
    BitSet[] links = Stream.generate(BitSet::new).limit(shape.n()).toArray(BitSet[]::new);
    for (int index = 0; index < shape.size(); index++) {
      for (int p = 0; p < shape.d() && tensor.entry(index).signum() != 0; p++) {
        used.set(shape.label(index, p));
        links[shape.label(index, 0)].set(shape.label(index, p));
      }
    }
    return Graphs.components(
            used.stream().toArray(), (i, j) -> shape.d() == 1 || links[i].get(j) || links[j].get(i))
        .stream()
        .map(rows -> on(tensor, Arrays.stream(rows).sorted().toArray()))
        .toList();
  }

  private static Component on(SymmetricTensor whole, int[] rows) {
    SymmetricTensor part = rows.length == whole.n() ? whole : whole.principal(rows);
    if (Vectors.maxAbs(Scales.ofDiagonal(part)) * part.d() <= WIDEST_RANGE) {
      return new Component(rows, part, Collections.nCopies(rows.length, BigFraction.ONE));
    }
    List<BigFraction> scales = Scales.balancing(part);
    return new Component(rows, part.rescaled(scales), scales);
  }

  /** The component's atoms as atoms of the whole, which has n coordinates. */
  List<Atom> lift(List<Atom> atoms, int n) {
    boolean scaled = !scales.stream().allMatch(BigFraction.ONE::equals);
    List<Atom> lifted = new ArrayList<>();
    for (Atom atom : atoms) {
      List<BigFraction> point = new ArrayList<>(Collections.nCopies(n, BigFraction.ZERO));
      for (int i = 0; i < rows.length; i++) {
        point.set(
            rows[i], scaled ? atom.point().get(i).divide(scales.get(i)) : atom.point().get(i));
      }
      Atom whole = new Atom(atom.weight(), point);
      lifted.add(scaled ? whole.onSimplex(tensor.d()) : whole);
    }
    return lifted;
  }
}
