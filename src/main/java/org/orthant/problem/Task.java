package org.orthant.problem;

/** The five questions. */
public enum Task implements Keyword {
  CP,
  COPOSITIVE,
  NEAREST,
  COMPLETE,
  OPTIMIZE
}
