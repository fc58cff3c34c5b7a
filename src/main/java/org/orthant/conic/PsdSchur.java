package org.orthant.conic;

import java.util.Arrays;

/**
 * Chooses how to take a PSD block's part of the Schur complement, the products ⟨F_u, G·F_v·G⟩.
 * Where each cell holds one variable they come straight from the variables' cells. Where many cells
 * share a long form, it is cheaper to go by way of the forms.
 */
final class PsdSchur {
  private PsdSchur() {}

  static CellProducts products(Constraint constraint, double work) {
    int side = constraint.size();
    int[] varying = varyingForms(constraint);
    SparseMatrix forms = cellsByForm(constraint).select(varying);
    SparseMatrix coefficients =
        constraint.forms().select(varying).transpose().head(constraint.variables());
    double cells = 0;
    for (int k = 0; k < coefficients.entries(); k++) {
      int form = coefficients.columns()[k];
      cells += forms.starts()[form + 1] - forms.starts()[form];
    }
    double direct = CellProducts.cycles(side, coefficients.nonEmptyRows().length, cells, work);
    return FormProducts.cycles(side, forms, coefficients, work) < direct
        ? new FormProducts(side, forms, coefficients, work)
        : CellProducts.of(side, coefficients.times(forms), work);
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

  /** The forms that have a variable. */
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
