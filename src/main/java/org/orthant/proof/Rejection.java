package org.orthant.proof;

/** Unwinds a check. The message says in plain words what does not hold. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Rejection(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Rejection(reason);
    }
  }
}
