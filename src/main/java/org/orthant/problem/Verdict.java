package org.orthant.problem;

/** The answer in one word. */
public enum Verdict implements Keyword {
  CP,
  NOT_CP,
  COPOSITIVE,
  NOT_COPOSITIVE,
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  UNDECIDED
}
