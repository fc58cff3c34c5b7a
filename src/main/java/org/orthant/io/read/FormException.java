package org.orthant.io.read;

import org.orthant.problem.InputException;

/** A form that cannot be read, with the place in its text. */
public final class FormException extends InputException {
  private static final long serialVersionUID = 1L;

  private final int position;

  FormException(String text, int position, String sentence) {
    super(place(text, position) + ": " + sentence);
    this.position = position;
  }

  private static String place(String text, int position) {
    int lineStart = text.lastIndexOf('\n', position - 1) + 1;
    long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
    return (text.strip().contains("\n") ? "Line " + line + ", character " : "Character ")
        + (position - lineStart + 1);
  }

  /**
   * The offset of the fault in the text, counting from 0. It is the text's length for a fault at
   * the end.
   */
  public int position() {
    return position;
  }
}
