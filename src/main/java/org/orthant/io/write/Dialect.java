package org.orthant.io.write;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.PartialTensor;
import org.orthant.problem.Certificate;

/** How one language writes each kind of value. Every method returns whole lines. */
interface Dialect {
  /** What must stand before anything else. */
  default String preamble() {
    return "";
  }

  /** Any text, made inert. */
  String comment(String text);

  String tensor(String name, PartialTensor tensor);

  String matrix(String name, double[][] matrix);

  String vector(String name, List<BigFraction> vector);

  /** Σ weight·point^⊗d, for at least one atom. */
  String atoms(List<Atom> atoms, int d);

  String certificate(Certificate certificate);
}
