package org.orthant.problem;

/** The strength of an answer's evidence. */
public enum Proof implements Keyword {
  /** Checked in rational arithmetic. */
  EXACT,
  /** Holds to the stated tolerance. */
  NUMERICAL,
  /** There is no answer. */
  NONE
}
