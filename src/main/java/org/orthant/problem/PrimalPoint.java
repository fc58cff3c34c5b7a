package org.orthant.problem;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Variables w of (35) and the tensor A(w) in the program's cone; as a ray, without A0 and offsets.
 * For a completion w holds the unknown entries. For the nearest tensor it is empty.
 */
public record PrimalPoint(List<BigFraction> w, ConeElement element) {
  public PrimalPoint {
    w = List.copyOf(w);
  }
}
