package org.orthant.problem;

/** The two dual cones. */
public enum TensorCone implements Keyword {
  CP,
  COPOSITIVE
}
