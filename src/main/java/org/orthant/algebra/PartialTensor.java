package org.orthant.algebra;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A symmetric tensor in which some entries may be unknown.
 *
 * @param known the given entries, with zero for each unknown one
 * @param unknown the positions in the shape that are unknown, in rising order
 */
public record PartialTensor(SymmetricTensor known, List<Integer> unknown) {
  public PartialTensor {
    unknown = List.copyOf(new TreeSet<>(unknown));
    for (int index : unknown) {
      if (known.entry(index).signum() != 0) {
        throw new IllegalArgumentException("an unknown entry has a value");
      }
    }
  }

  /** A tensor with no unknown entry. */
  public static PartialTensor of(SymmetricTensor tensor) {
    return new PartialTensor(tensor, List.of());
  }

  /** The tensor whose entry at each position is given by a function, empty for an unknown one. */
  public static PartialTensor of(Shape shape, IntFunction<Optional<BigFraction>> entryAt) {
    List<Optional<BigFraction>> entries =
        IntStream.range(0, shape.size()).mapToObj(entryAt).toList();
    return new PartialTensor(
        SymmetricTensor.of(shape, index -> entries.get(index).orElse(BigFraction.ZERO)),
        IntStream.range(0, shape.size())
            .filter(index -> entries.get(index).isEmpty())
            .boxed()
            .toList());
  }

  /** As {@link SymmetricTensor#parse}, with {@code *} for an unknown entry. */
  public static PartialTensor parse(int n, int d, String entries) {
    List<String> words = List.of(entries.strip().split("\\s+"));
    return new PartialTensor(
        SymmetricTensor.parse(n, d, entries.replace('*', '0')),
        IntStream.range(0, words.size())
            .filter(index -> words.get(index).equals("*"))
            .boxed()
            .toList());
  }

  public Shape shape() {
    return known.shape();
  }

  public boolean isComplete() {
    return unknown.isEmpty();
  }

  /** The entry at this position, or empty if it is unknown. */
  public Optional<BigFraction> entry(int index) {
    return Collections.binarySearch(unknown, index) >= 0
        ? Optional.empty()
        : Optional.of(known.entry(index));
  }
}
