package org.orthant.conic;

/**
 * A sparse map as one flat list: entry c adds values[c]·source[offsets[c]] to out[owners[c]]. This
 * is the innermost loop of the Schur complement.
 */
record Gather(int[] owners, int[] offsets, double[] values) {
  void add(int from, int to, double[] source, double[] out) {
    for (int c = from; c < to; c++) {
      out[owners[c]] += values[c] * source[offsets[c]];
    }
  }

  /** The first entry whose owner comes after this one, in a range that is sorted by owner. */
  int endOf(int owner, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (owners[middle] <= owner) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
