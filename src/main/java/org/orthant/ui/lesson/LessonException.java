package org.orthant.ui.lesson;

import java.util.function.Supplier;
import org.orthant.problem.InputException;

/** A fault in a lesson, with its line in the file. */
final class LessonException extends InputException {
  private static final long serialVersionUID = 1L;

  LessonException(int line, String message) {
    super("Line " + line + ": " + message);
  }

  /** Does the work, and gives the line to any complaint that has none. */
  static <T> T at(int line, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e instanceof LessonException
          ? e
          : new LessonException(line, String.valueOf(e.getMessage()));
    }
  }
}
