package org.orthant.algebra;

import java.math.BigInteger;

/** Binomial and multinomial coefficients. */
public final class Counting {
  private Counting() {}

  /**
   * C(n, k), zero outside 0 ≤ k ≤ n, and {@code Long.MAX_VALUE} where it would come near overflow.
   */
  public static long binomial(long n, long k) {
    if (k < 0 || k > n) {
      return 0;
    }
    long result = 1;
    long shorter = Math.min(k, n - k);
    for (long i = 1; i <= shorter; i++) {
      long factor = n - shorter + i;
      if (result > Long.MAX_VALUE / factor) {
        return Long.MAX_VALUE;
      }
      result = result * factor / i;
    }
    return result;
  }

  /** (Σ α)! / Π αi!, the number of orderings of a label with these counts. */
  public static BigInteger multinomial(int[] counts) {
    BigInteger result = BigInteger.ONE;
    int total = 0;
    for (int count : counts) {
      for (int i = 1; i <= count; i++) {
        result = result.multiply(BigInteger.valueOf(++total)).divide(BigInteger.valueOf(i));
      }
    }
    return result;
  }
}
