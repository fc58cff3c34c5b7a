package org.orthant.io.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthant.algebra.Decimals;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/**
 * A call of a function of NumPy, MATLAB, R, Julia or Sage that only wraps or arranges its numbers.
 */
record Shaping(String function, List<CellArray> arguments, Map<String, CellArray> named) {
  private static final Set<String> WRAPPERS =
      Set.of(
          "array",
          "asarray",
          "Array",
          "matrix",
          "Matrix",
          "ImmutableMatrix",
          "mat",
          "tensor",
          "Tensor",
          "constant",
          "DataFrame",
          "sym",
          "double",
          "sparse",
          "full",
          "Symmetric",
          "astype",
          "print",
          "disp");

  /** The array that the call gives; empty if it does more than this class knows of. */
  Optional<CellArray> apply() {
    String name = function.substring(function.lastIndexOf('.') + 1);
    List<CellArray> arrays =
        all()
            .filter(
                argument ->
                    argument.extents().length > 0 && CellArray.count(argument.extents()) > 0)
            .toList();
    if (arrays.isEmpty()) {
      return Optional.empty();
    }
    CellArray data =
        named.getOrDefault(
            "data", arguments.stream().filter(arrays::contains).findFirst().orElse(arrays.get(0)));
    return switch (name) {
      case "rbind", "vstack", "cbind" ->
          bound(arrays).map(rows -> name.equals("cbind") ? rows.transposed() : rows);
      case "cat" -> slices(arrays);
      case "reshape" -> reshaped(data, sizes(data), !function.contains("."));
      case "matrix", "Matrix", "array", "structure" ->
          data.extents().length == 1 ? filled(data, name) : wrapped(data, name, arrays);
      default -> wrapped(data, name, arrays);
    };
  }

  private Stream<CellArray> all() {
    return Stream.concat(arguments.stream(), named.values().stream());
  }

  private Optional<CellArray> wrapped(CellArray data, String name, List<CellArray> arrays) {
    boolean truncates =
        all()
            .anyMatch(
                a ->
                    a.extents().length == 0
                        && a.first().matches("['\"]?(\\w+\\.)?(u?int\\d*|bool)['\"]?"));
    boolean changes = truncates && data.cells().anyMatch(cell -> !cell.matches("[+-]?\\d+\\.?0*"));
    return WRAPPERS.contains(name) && arrays.size() == 1 && !changes
        ? Optional.of(data)
        : Optional.empty();
  }

  private Optional<CellArray> bound(List<CellArray> rows) {
    return all().count() == rows.size() && rows.stream().allMatch(row -> row.extents().length == 1)
        ? Optional.of(CellArray.stack(rows, false))
        : Optional.empty();
  }

  /** MATLAB's cat(3, A, B) and Julia's cat(A, B, dims = 3). */
  private Optional<CellArray> slices(List<CellArray> arrays) {
    List<String> axis =
        all().filter(argument -> argument.extents().length == 0).map(CellArray::first).toList();
    return axis.equals(List.of(Integer.toString(arrays.get(0).extents().length + 1)))
        ? Optional.of(CellArray.stack(arrays, true))
        : Optional.empty();
  }

  /** The numbers among the other arguments, with −1 for MATLAB's []. */
  private List<String> sizes(CellArray data) {
    return all()
        .filter(argument -> !argument.equals(data))
        .flatMap(
            argument ->
                CellArray.count(argument.extents()) == 0 ? Stream.of("-1") : argument.cells())
        .filter(Cells::isEntry)
        .map(Cells::respelt)
        .toList();
  }

  /** R fills by columns unless told otherwise; SymPy and Sage fill by rows. */
  private Optional<CellArray> filled(CellArray data, String name) {
    List<String> sizes = new ArrayList<>(sizes(data));
    if (sizes.isEmpty()) {
      return Optional.of(data);
    } else if (sizes.size() == 1 && name.equalsIgnoreCase("matrix")) {
      sizes.add("-1");
    }
    if (named.containsKey("ncol")
        && !named.keySet().stream().takeWhile(key -> !key.equals("ncol")).toList().contains("nrow")
        && arguments.size() <= 1) {
      Collections.reverse(sizes);
    }
    boolean byRows =
        arguments.indexOf(data) > 0
            || all()
                .anyMatch(
                    argument ->
                        argument.extents().length == 0 && argument.first().matches("T|TRUE"));
    return reshaped(data, sizes, !byRows);
  }

  /** A size of −1 is what the others leave. */
  private static Optional<CellArray> reshaped(
      CellArray data, List<String> sizes, boolean firstFastest) {
    if (sizes.isEmpty()
        || sizes.size() > Limits.ORDER
        || !sizes.stream().allMatch(size -> size.matches("-1|[1-9]\\d{0,6}"))) {
      return Optional.empty();
    }
    long count = CellArray.count(data.extents());
    int[] given = sizes.stream().mapToInt(Integer::parseInt).toArray();
    long known = CellArray.count(Arrays.stream(given).map(Math::abs).toArray());
    int[] extents =
        Arrays.stream(given).map(size -> size < 0 ? (int) (count / known) : size).toArray();
    if (CellArray.count(extents) != count) {
      throw new InputException(
          Decimals.count(count, "number")
              + " do not fill an array of size "
              + String.join(" × ", sizes).replace("-1", "?")
              + ".");
    }
    List<String> cells = (firstFastest ? data.transposed() : data).cells().toList();
    return Optional.of(CellArray.flat(extents, firstFastest, cells::get));
  }
}
