package org.orthant.io.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/** Folds the cells of a full array into the distinct entries of a symmetric tensor. */
final class Folding {
  /**
   * Sums in another order differ by a few roundings of the diagonal's size, however small the
   * entry.
   */
  private static final double ROUNDINGS_OF_DIAGONAL = 64;

  /**
   * An inverse or a product of factors loses more, relative to the entry itself: 1e-12 in doubles.
   */
  private static final double ROUNDINGS_OF_ENTRY = 4500;

  /** In single precision that many roundings would reach digits that a user can see. */
  private static final double LARGEST_NOISE = 1e-5;

  /** R shows seven significant digits, and the same number of decimals all down a column. */
  private static final int PRINTED_DIGITS = 6;

  private static final Pattern PRINTED = Pattern.compile("-?\\d++\\.\\d++");

  /** A cell; its value is null if it is unknown. */
  private record Cell(int[] at, String text, @Nullable BigFraction value) {
    @Override
    public String toString() {
      return describe(at) + " is " + text;
    }
  }

  /** The cells of one entry that differ from its first. */
  private static final class Dissent {
    Cell farthest;
    double distance = -1;
    int cells;
    int known;
    BigFraction sum = BigFraction.ZERO;

    Dissent(Cell cell) {
      farthest = cell;
    }
  }

  private final Shape shape;
  private final double rounding;
  private final @Nullable Cell[] firsts;
  private final int[] counts;
  private final SortedMap<Integer, Dissent> dissents = new TreeMap<>();

  Folding(Shape shape, double rounding) {
    this.shape = shape;
    this.rounding = rounding;
    firsts = new Cell[shape.size()];
    counts = new int[shape.size()];
  }

  static String describe(int[] at) {
    return Arrays.stream(at)
        .mapToObj(i -> Integer.toString(i + 1))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Takes in a cell; the line is 0 if the file has none. */
  void add(int[] at, String text, int line) {
    int index = shape.index(at);
    counts[index]++;
    Cell first = firsts[index];
    if (first == null) {
      firsts[index] = parse(at, text, line);
    } else if (!first.text.equals(text)) {
      Cell cell = parse(at, text, line);
      if (!Objects.equals(cell.value, first.value)) {
        dissent(dissents.computeIfAbsent(index, same -> new Dissent(cell)), first, cell);
      }
    }
  }

  /** Takes in the cells of an entry that a sparse file leaves out: this many, one of them named. */
  void addZeros(int[] at, double missing) {
    Limits.require(
        (long) missing,
        Integer.MAX_VALUE - Limits.CELLS,
        "The tensor is not symmetric, and the number of mirror images left out");
    int cells = (int) missing;
    int index = shape.index(at);
    add(at, "0", 0);
    counts[index] += cells - 1;
    Dissent dissent = dissents.get(index);
    if (dissent != null && !BigFraction.ZERO.equals(Objects.requireNonNull(firsts[index]).value)) {
      dissent.cells += cells - 1;
      dissent.known += cells - 1;
    }
  }

  /** How many cells of an entry have been taken in. */
  int count(int index) {
    return counts[index];
  }

  private static Cell parse(int[] at, String text, int line) {
    try {
      return new Cell(at.clone(), text, Cells.parse(text).orElse(null));
    } catch (InputException e) {
      String place =
          at.length == 2
              ? "Row " + (at[0] + 1) + ", column " + (at[1] + 1)
              : "Entry " + describe(at);
      throw new InputException(
          place
              + (line > 0 && line != at[0] + 1 ? " (line " + line + "): " : ": ")
              + e.getMessage(),
          e);
    }
  }

  private static void dissent(Dissent dissent, Cell first, Cell cell) {
    double distance =
        first.value == null || cell.value == null
            ? Double.POSITIVE_INFINITY
            : cell.value.subtract(first.value).abs().doubleValue();
    if (distance > dissent.distance) {
      dissent.distance = distance;
      dissent.farthest = cell;
    }
    dissent.cells++;
    if (cell.value != null) {
      dissent.known++;
      dissent.sum = dissent.sum.add(cell.value);
    }
  }

  /** The tensor, with zero for an entry that no cell gave. */
  Input.Tensor tensor(List<String> notes) {
    PartialTensor tensor = PartialTensor.of(shape, this::mean);
    for (Map.Entry<Integer, Dissent> entry : dissents.entrySet()) {
      Cell first = Objects.requireNonNull(firsts[entry.getKey()]);
      Cell other = entry.getValue().farthest;
      if (!isNoise(tensor.known(), first, entry.getValue())) {
        throw new AsymmetryException(
            "The "
                + (shape.d() == 2 ? "matrix" : "tensor")
                + " is not symmetric: entry "
                + first
                + ", but entry "
                + other
                + "."
                + (dissents.size() > 1
                    ? " In all, " + dissents.size() + " entries differ from their mirror images."
                    : ""),
            first.at,
            other.at,
            noted(
                tensor,
                notes,
                "The input was not symmetric, and each entry is now the mean of its mirror images."));
      }
    }
    double largest =
        dissents.values().stream().mapToDouble(dissent -> dissent.distance).max().orElse(0);
    return dissents.isEmpty()
        ? new Input.Tensor(tensor, notes)
        : noted(
            tensor,
            notes,
            "Mirror entries differed by rounding, at most "
                + Decimals.text(largest, 1)
                + ", and were averaged.");
  }

  private static Input.Tensor noted(PartialTensor tensor, List<String> notes, String note) {
    return new Input.Tensor(tensor, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  private Optional<BigFraction> mean(int index) {
    Cell first = firsts[index];
    Dissent dissent = dissents.get(index);
    if (first == null || dissent == null) {
      return Optional.ofNullable(first == null ? BigFraction.ZERO : first.value);
    }
    long agreeing = first.value == null ? 0 : (long) counts[index] - dissent.cells;
    BigFraction sum =
        first.value == null ? dissent.sum : dissent.sum.add(first.value.multiply(agreeing));
    return Optional.of(sum.divide(agreeing + dissent.known));
  }

  private boolean isNoise(SymmetricTensor tensor, Cell first, Dissent dissent) {
    if (first.value == null
        || dissent.farthest.value == null
        || (isSmallInteger(first) && isSmallInteger(dissent.farthest))) {
      return false;
    }
    if (isPrintedShorter(first, dissent.farthest) || isPrintedShorter(dissent.farthest, first)) {
      return true;
    }
    double diagonal = 1;
    for (int i : first.at) {
      diagonal *= Math.pow(tensor.entry(shape.diagonal(i)).abs().doubleValue(), 1.0 / shape.d());
    }
    double noise =
        Math.max(
            ROUNDINGS_OF_DIAGONAL * rounding * diagonal,
            Math.min(ROUNDINGS_OF_ENTRY * rounding, LARGEST_NOISE)
                * first.value.abs().doubleValue());
    return Double.isFinite(noise) && dissent.distance <= noise;
  }

  /**
   * R prints each column with its own number of digits, so one cell may be its mirror image,
   * rounded.
   */
  private static boolean isPrintedShorter(Cell shorter, Cell longer) {
    if (!PRINTED.matcher(shorter.text).matches() || !PRINTED.matcher(longer.text).matches()) {
      return false;
    }
    BigDecimal few = new BigDecimal(shorter.text);
    BigDecimal many = new BigDecimal(longer.text);
    return few.precision() >= PRINTED_DIGITS
        && few.subtract(many).abs().multiply(BigDecimal.valueOf(2)).compareTo(few.ulp()) <= 0;
  }

  /** Such an integer is held exactly, so two that differ were not made to by rounding. */
  private boolean isSmallInteger(Cell cell) {
    BigFraction value = Objects.requireNonNull(cell.value);
    return value.getDenominator().abs().equals(BigInteger.ONE)
        && value.abs().doubleValue() * rounding < 1;
  }
}
