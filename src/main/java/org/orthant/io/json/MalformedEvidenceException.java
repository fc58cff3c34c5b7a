package org.orthant.io.json;

import org.orthant.problem.InputException;

/** A result whose problem can be read, but whose evidence is missing or contradicts its claims. */
public final class MalformedEvidenceException extends InputException {
  private static final long serialVersionUID = 1L;

  MalformedEvidenceException(InputException cause) {
    super("The result's evidence is malformed. " + cause.getMessage(), cause);
  }
}
