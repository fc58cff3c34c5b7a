package org.orthant.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Decimals;
import org.orthant.algebra.Rationals;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.method.step.Step;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Certificate;
import org.orthant.problem.OrderSummary;
import org.orthant.problem.PrimalPoint;
import org.orthant.problem.Result;

/**
 * A result as a short report for a person. What is too long for a screen is left to {@code --json}.
 */
final class TextReport {
  private static final int DIGITS = 6;
  private static final int MAX_ROWS = 24;
  private static final int MAX_COLUMNS = 12;

  /** A fraction up to this long is easier to read than its decimal. */
  private static final int LONGEST_FRACTION = 9;

  private final StringBuilder text = new StringBuilder();
  private boolean abridged;

  private TextReport() {}

  static String of(String title, Result result) {
    TextReport report = new TextReport();
    if (!title.isBlank()) {
      report.line(title);
    }
    report.line(new Step.Finished(result).sentence());
    report.evidence(result.answer());
    report.orders(result.orders());
    report.text.append('\n');
    result.notes().forEach(note -> report.line("Note: " + note));
    report.line(
        result.problem().shape()
            + "; "
            + Decimals.text(result.seconds(), 2)
            + " s."
            + (report.abridged
                ? " Numbers are rounded or left out here; --json gives all of the evidence."
                : ""));
    return Terminal.plain(report.text.toString());
  }

  /** Titles and notes come from files, and must not steer the terminal. */
  private void line(String line) {
    text.append(line.replaceAll("\\p{Cc}", " ").stripTrailing()).append('\n');
  }

  private void paragraph(String line) {
    text.append('\n');
    line(line);
  }

  private void evidence(Answer answer) {
    if (answer instanceof Answer.Decomposition a) {
      atoms(a.atoms());
      rank(a);
    } else if (answer instanceof Answer.Separation a) {
      tensor("The witness X is copositive, and <A, X> < 0:", a.witness());
      paragraph(
          "The distance to the CP cone is at least " + Decimals.text(a.margin(), DIGITS) + ".");
      certificate(a.certificate());
    } else if (answer instanceof Answer.Copositive a) {
      if (a.strict() != null) {
        line(a.strict() ? "It is strictly copositive." : "It is not strictly copositive.");
      }
      table("The form is least at:", a.minimisers().stream().map(this::numbers).toList());
      certificate(a.certificate());
    } else if (answer instanceof Answer.NegativePoint a) {
      table("The point:", List.of(numbers(a.point())));
    } else if (answer instanceof Answer.Optimum a) {
      primal("The optimal tensor:", a.primal());
      atoms(a.primal().element().atoms());
    } else if (answer instanceof Answer.Infeasible a) {
      tensor("The ray of the dual program:", a.ray().element().tensor());
    } else if (answer instanceof Answer.Unbounded a) {
      primal("A feasible tensor:", a.feasible());
      primal("The ray:", a.ray());
    } else if (answer instanceof Answer.Undecided a && !a.bounds().equals(Bounds.NONE)) {
      line(new Step.BoundsImproved(a.bounds()).sentence());
    }
  }

  private void rank(Answer.Decomposition answer) {
    int most =
        Math.min(
            answer.atoms().size(),
            Objects.requireNonNullElse(answer.exactAtoms(), answer.atoms()).size());
    int least = answer.rankLowerBound();
    if (least > 0) {
      paragraph(
          "The CP-rank is " + (least >= most ? "" : "between " + least + " and ") + most + ".");
    }
  }

  private void certificate(@Nullable Certificate certificate) {
    abridged |= certificate != null;
    paragraph(
        certificate == null
            ? "Copositivity was decided exactly, over the principal submatrices."
            : "The certificate of copositivity has "
                + Decimals.count(certificate.terms().size(), "square")
                + ".");
  }

  private void primal(String heading, PrimalPoint point) {
    tensor(heading, point.element().tensor());
    if (!point.w().isEmpty()) {
      table("With w:", List.of(numbers(point.w())));
    }
  }

  private void atoms(List<Atom> atoms) {
    table(
        "Atoms, each a weight and a point of the simplex:",
        atoms.stream()
            .map(
                atom ->
                    Stream.concat(
                            Stream.of(number(atom.weight()) + " :"), numbers(atom.point()).stream())
                        .toList())
            .toList());
  }

  private void tensor(String heading, SymmetricTensor tensor) {
    Shape shape = tensor.shape();
    table(
        heading,
        tensor.d() == 2
            ? IntStream.range(0, tensor.n())
                .mapToObj(
                    i ->
                        IntStream.range(0, tensor.n())
                            .mapToObj(j -> number(tensor.get(i, j)))
                            .toList())
                .toList()
            : IntStream.range(0, shape.size())
                .filter(index -> tensor.entry(index).signum() != 0)
                .mapToObj(index -> List.of(shape.describe(index), number(tensor.entry(index))))
                .toList());
  }

  private void orders(List<OrderSummary> orders) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("k", "status", "value", "ranks", "flat at", "seconds")));
    for (OrderSummary order : orders) {
      rows.add(
          List.of(
              Integer.toString(order.k()),
              order.status().keyword(),
              order.value().isPresent() ? Decimals.text(order.value().getAsDouble(), DIGITS) : "",
              order.ranks().stream().map(Object::toString).collect(Collectors.joining(" ")),
              order.flatAt().isPresent() ? Integer.toString(order.flatAt().getAsInt()) : "",
              Decimals.text(order.seconds(), 2)));
    }
    table("Relaxations:", orders.isEmpty() ? List.of() : rows);
  }

  private List<String> numbers(List<BigFraction> values) {
    return values.stream().map(this::number).toList();
  }

  private String number(BigFraction value) {
    String rounded = Decimals.text(value.doubleValue(), DIGITS);
    if (Double.isFinite(value.doubleValue())
        && Rationals.round(value.doubleValue(), DIGITS).equals(value)) {
      return rounded;
    }
    String exact = Rationals.format(value);
    abridged |= exact.length() > LONGEST_FRACTION;
    return exact.length() > LONGEST_FRACTION ? rounded : exact;
  }

  /** Rows of one length, with their columns set flush right; nothing if there is no row. */
  private void table(String heading, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    paragraph(heading);
    List<List<String>> shown = rows.subList(0, Math.min(rows.size(), MAX_ROWS));
    int more = Math.max(0, rows.get(0).size() - MAX_COLUMNS);
    int[] widths =
        IntStream.range(0, rows.get(0).size() - more)
            .map(j -> shown.stream().mapToInt(row -> row.get(j).length()).max().orElse(0))
            .toArray();
    for (List<String> row : shown) {
      line(
          IntStream.range(0, widths.length)
                  .mapToObj(j -> " ".repeat(2 + widths[j] - row.get(j).length()) + row.get(j))
                  .collect(Collectors.joining())
              + (more > 0 ? "  ..." : ""));
    }
    if (rows.size() > MAX_ROWS) {
      line("  ... and " + Decimals.count((long) rows.size() - MAX_ROWS, "more row"));
    }
    abridged |= more > 0 || rows.size() > MAX_ROWS;
  }
}
