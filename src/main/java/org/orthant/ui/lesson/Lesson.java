package org.orthant.ui.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lesson as its file gives it, before any number is computed. */
record Lesson(String title, List<Page> pages) {
  /** Prose in which facts stand between backquotes, and the line of the file where it starts. */
  record Passage(String text, int line) {}

  /**
   * @param feedback what to tell a student who chooses this; may be empty
   */
  record Choice(Passage text, Passage feedback, boolean right) {}

  /**
   * What the student predicts.
   *
   * @param choices none for an open question
   * @param setup the window once the answer is revealed
   */
  record Question(Passage prompt, List<Choice> choices, Setup setup, Passage explanation) {}

  record Page(String title, Setup setup, Passage body, @Nullable Question question) {}
}
