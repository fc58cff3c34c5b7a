package org.orthant.method.step;

/** Unwinds a run that cannot go on. The message becomes the reason of an undecided result. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Stopped(String reason) {
    super(reason, null, false, false);
  }
}
