package org.orthant.conic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthant.linalg.Kernels;
import org.orthant.linalg.Matrix;
import org.orthant.linalg.Parallel;
import org.orthant.linalg.Vectors;

/**
 * A PSD block's part of the Schur complement, ⟨F_u, G·F_v·G⟩ with G = Tᵀ·T.
 *
 * <p>Where each cell holds one variable, the products come straight from the variables' cell lists.
 * Where many cells share a long form, it is cheaper to take the products B between the forms' cell
 * lists, and then map them to the variables as Cᵀ·B·C, with C the forms' coefficients.
 */
final class PsdSchur {
  private final Kernels kernels;
  private final Matrix metric;
  private final CellProducts products;
  private final double formCycles;

  /** Cᵀ; null if the lists are the variables' own. */
  private final @Nullable SparseMatrix formsByVariable;

  /** The variables that occur in the block, increasing. */
  private final int[] occurring;

  private final double[][] formProducts;
  private final double[][] mixed;

  PsdSchur(Constraint constraint, Kernels kernels, double work) {
    this.kernels = kernels;
    int n = constraint.size();
    metric = new Matrix(n, n);
    int[] varying = varyingForms(constraint);
    SparseMatrix formCells = cellsByForm(constraint).select(varying);
    SparseMatrix coefficients =
        constraint.forms().select(varying).transpose().head(constraint.variables());
    occurring = coefficients.nonEmptyRows();
    double variableCells = 0;
    for (int k = 0; k < coefficients.entries(); k++) {
      int form = coefficients.columns()[k];
      variableCells += formCells.starts()[form + 1] - formCells.starts()[form];
    }
    int forms = varying.length;
    formCycles = CellProducts.cycles(n, forms, formCells.entries(), work);
    double mapping =
        2.0 * forms * forms + coefficients.entries() * (forms / 2.0 + 2.0 * occurring.length);
    boolean shared =
        formCycles + mapping < CellProducts.cycles(n, occurring.length, variableCells, work);
    formsByVariable = shared ? coefficients : null;
    products = CellProducts.of(n, shared ? formCells : coefficients.times(formCells), work);
    formProducts = new double[shared ? forms : 0][forms];
    mixed = new double[Parallel.WORKERS][formProducts.length];
  }

  void prepare(Matrix scaling, Runnable checkpoint) {
    kernels.multiply(scaling, true, scaling, false, metric);
    int count = formProducts.length;
    Parallel.run(
        count,
        formCycles,
        checkpoint,
        (index, worker) -> {
          int a = count - 1 - index;
          Arrays.fill(formProducts[a], 0, a + 1, 0);
          products.addProducts(a, metric.data(), formProducts[a], worker);
        });
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        formProducts[b][a] = formProducts[a][b];
      }
    }
  }

  void addRow(int variable, double[] row, int worker) {
    SparseMatrix coefficients = formsByVariable;
    if (coefficients == null) {
      products.addProducts(variable, metric.data(), row, worker);
    } else if (!coefficients.isEmpty(variable)) {
      double[] sum = mixed[worker];
      Arrays.fill(sum, 0);
      for (int k = coefficients.starts()[variable]; k < coefficients.starts()[variable + 1]; k++) {
        Vectors.addScaled(coefficients.values()[k], formProducts[coefficients.columns()[k]], sum);
      }
      for (int k = 0; k < occurring.length && occurring[k] <= variable; k++) {
        row[occurring[k]] += coefficients.dotRow(occurring[k], sum);
      }
    }
  }

  /** The cells of each form, as {@link CellProducts} takes them. */
  private static SparseMatrix cellsByForm(Constraint constraint) {
    int n = constraint.size();
    int[] starts = new int[constraint.forms().height() + 1];
    int[] order = SparseMatrix.groupBy(constraint.formOf(), constraint.cells(), starts);
    int[] cells = new int[order.length];
    double[] values = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      int i = constraint.rows()[order[k]];
      int j = constraint.columns()[order[k]];
      cells[k] = i * n + j;
      values[k] = (i == j ? 0.5 : 1) * constraint.weights()[order[k]];
    }
    return new SparseMatrix(n * n, starts, cells, values);
  }

  private static int[] varyingForms(Constraint constraint) {
    SparseMatrix forms = constraint.forms();
    int[] varying = new int[forms.height()];
    int count = 0;
    for (int form : forms.nonEmptyRows()) {
      if (forms.columns()[forms.starts()[form]] < constraint.variables()) {
        varying[count++] = form;
      }
    }
    return Arrays.copyOf(varying, count);
  }
}
