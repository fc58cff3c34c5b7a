package org.orthant.cli;

import org.orthant.problem.Verdict;

/** The exit statuses, which other programs rely on. */
enum Exit {
  /** An answer, yes or no. */
  ANSWERED(0),
  /** {@code verify} rejects, or Orthant itself is at fault. */
  FAILED(1),
  BAD_INPUT(2),
  UNDECIDED(3);

  final int status;

  Exit(int status) {
    this.status = status;
  }

  static Exit of(Verdict verdict) {
    return verdict == Verdict.UNDECIDED ? UNDECIDED : ANSWERED;
  }
}
