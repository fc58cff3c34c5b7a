package org.orthant.io.write;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.Atom;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Certificate;
import org.orthant.problem.Keyword;
import org.orthant.problem.Result;

/**
 * The languages that values are copied and saved in. A tensor written here is read back exactly by
 * {@code io.read}. A name is the variable to assign, such as A or X.
 */
public enum ExportFormat implements Keyword {
  LATEX("LaTeX", "tex"),
  MATLAB("MATLAB", "m"),
  NUMPY("NumPy", "py"),
  CSV("CSV", "csv");

  private final String title;
  private final String extension;

  ExportFormat(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  /** The name for a menu. */
  public String title() {
    return title;
  }

  /** The usual end of a file's name, without the dot. */
  public String extension() {
    return extension;
  }

  private Notation notation() {
    return switch (this) {
      case LATEX -> new LatexNotation();
      case MATLAB -> new MatlabNotation();
      case NUMPY -> new NumpyNotation();
      case CSV -> new CsvNotation();
    };
  }

  private String whole(Function<Notation, String> body) {
    Notation notation = notation();
    return notation.preamble() + body.apply(notation);
  }

  public String tensor(String name, PartialTensor tensor) {
    return whole(notation -> notation.tensor(name, tensor));
  }

  public String tensor(String name, SymmetricTensor tensor) {
    return tensor(name, PartialTensor.of(tensor));
  }

  /** A matrix in floating point, by rows, such as a moment matrix. */
  public String matrix(String name, double[][] matrix) {
    return whole(notation -> notation.matrix(name, matrix));
  }

  public String vector(String name, List<BigFraction> vector) {
    return whole(notation -> notation.vector(name, vector));
  }

  /** A decomposition of a tensor of order d. LaTeX rounds long numbers for print. */
  public String atoms(List<Atom> atoms, int d) {
    return whole(notation -> new AnswerText(notation).atoms(atoms, d));
  }

  public String certificate(Certificate certificate) {
    return whole(notation -> notation.certificate(certificate));
  }

  /**
   * The verdict as a comment, and its evidence: atoms, witness, point, certificate or optimiser.
   */
  public String answer(Result result) {
    return whole(notation -> new AnswerText(notation).of(result));
  }

  /** Text that this format wrote, under a user's title and notes, which stay inert comments. */
  public String captioned(String title, String notes, String text) {
    String caption = (title.strip() + "\n" + notes.strip()).strip();
    return whole(
        notation ->
            (caption.isEmpty() ? "" : notation.comment(caption))
                + text.substring(notation.preamble().length()));
  }
}
