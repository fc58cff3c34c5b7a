package org.orthant.linalg;

/** A triangle in Java arrays, one for each row. */
final class HeapTriangle implements Triangle {
  private final double[][] rows;

  HeapTriangle(int side) {
    rows = new double[side][];
    for (int i = 0; i < side; i++) {
      rows[i] = new double[i + 1];
    }
  }

  @Override
  public void read(int row, int from, double[] target, int offset) {
    System.arraycopy(rows[row], from, target, offset, row + 1 - from);
  }

  @Override
  public void write(int row, int from, double[] source, int offset) {
    System.arraycopy(source, offset, rows[row], from, row + 1 - from);
  }

  @Override
  public void eliminate(int top, int bottom, int left, int right) {
    for (int i = top; i < bottom; i++) {
      int j = right;
      for (; j + 3 <= i; j += 4) {
        eliminateFour(rows[i], j, left, right);
      }
      for (; j <= i; j++) {
        rows[i][j] -= Vectors.dot(rows[i], left, rows[j], left, right - left);
      }
    }
  }

  private void eliminateFour(double[] row, int column, int left, int right) {
    double[] a = rows[column];
    double[] b = rows[column + 1];
    double[] c = rows[column + 2];
    double[] d = rows[column + 3];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int k = left; k < right; k++) {
      sumA += row[k] * a[k];
      sumB += row[k] * b[k];
      sumC += row[k] * c[k];
      sumD += row[k] * d[k];
    }
    row[column] -= sumA;
    row[column + 1] -= sumB;
    row[column + 2] -= sumC;
    row[column + 3] -= sumD;
  }

  @Override
  public void divide(int top, int bottom, int left, int right) {
    for (int i = top; i < bottom; i++) {
      substitute(rows[i], left, right);
    }
  }

  @Override
  public void solve(double[] x) {
    substitute(x, 0, rows.length);
    for (int i = rows.length - 1; i >= 0; i--) {
      x[i] /= rows[i][i];
      Vectors.addScaled(-x[i], rows[i], 0, x, 0, i);
    }
  }

  private void substitute(double[] x, int from, int to) {
    for (int j = from; j < to; j++) {
      x[j] = (x[j] - Vectors.dot(x, from, rows[j], from, j - from)) / rows[j][j];
    }
  }

  @Override
  public void close() {}
}
