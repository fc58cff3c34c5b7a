package org.orthant.problem;

/** The route to an answer. */
public enum Method implements Keyword {
  /** The fastest sound route. */
  AUTO,
  /** The paper's dehomogenized algorithms, order by order. */
  HIERARCHY,
  /** Algorithm 3.4 on the traditional relaxation (34); for {@link Task#CP} alone. */
  CLASSICAL
}
