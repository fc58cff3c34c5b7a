package org.orthant.conic;

import java.util.Arrays;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.Vectors;

/**
 * Products among matrices that are short combinations of others, as the coefficients of a block are
 * of the cell lists of its forms. The products B among those are taken once, and then mapped as
 * C·B·Cᵀ.
 */
final class FormProducts implements CellProducts {
  private final CellProducts ofForms;
  private final double formCycles;
  private final SparseMatrix coefficients;
  private final Gather gather;
  private final double[][] formProducts;
  private final double[][] mixed;

  /** The rows of {@code coefficients}, which is C, combine the rows of {@code forms}. */
  FormProducts(int side, SparseMatrix forms, SparseMatrix coefficients, double work) {
    this.coefficients = coefficients;
    ofForms = CellProducts.of(side, forms, work);
    formCycles = CellProducts.cycles(side, forms.height(), forms.entries(), work);
    gather = new Gather(coefficients);
    formProducts = new double[forms.height()][forms.height()];
    mixed = new double[Parallel.WORKERS][forms.height()];
  }

  static double cycles(int side, SparseMatrix forms, SparseMatrix coefficients, double work) {
    double count = forms.height();
    double mapping =
        2 * count * count
            + coefficients.entries() * (count / 2 + 2.0 * coefficients.nonEmptyRows().length);
    return CellProducts.cycles(side, forms.height(), forms.entries(), work) + mapping;
  }

  @Override
  public void prepare(double[] g, Runnable checkpoint) {
    int count = formProducts.length;
    Parallel.run(
        count,
        formCycles,
        checkpoint,
        (index, worker) -> {
          int a = count - 1 - index;
          Arrays.fill(formProducts[a], 0, a + 1, 0);
          ofForms.addProducts(a, g, formProducts[a], worker);
        });
    for (int a = 0; a < count; a++) {
      mirror(a);
    }
  }

  private void mirror(int a) {
    double[] row = formProducts[a];
    for (int b = 0; b < a; b++) {
      formProducts[b][a] = row[b];
    }
  }

  @Override
  public void addProducts(int a, double[] g, double[] out, int worker) {
    int[] starts = coefficients.starts();
    if (starts[a] < starts[a + 1]) {
      double[] sum = mixed[worker];
      Arrays.fill(sum, 0);
      for (int k = starts[a]; k < starts[a + 1]; k++) {
        Vectors.addScaled(coefficients.values()[k], formProducts[coefficients.columns()[k]], sum);
      }
      gather.add(a, sum, out);
    }
  }
}
