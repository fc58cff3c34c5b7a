package org.orthant.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.*;
import org.orthant.ui.help.Prose;

/** The parts of a page, top to bottom. */
final class PageView {
  private PageView() {}

  /**
   * Once the answer is revealed it takes the place of the text before the question, which Back
   * restores.
   */
  static List<Node> of(LessonModel model, LessonModel.State state) {
    List<Node> parts = new ArrayList<>();
    parts.add(label(model.lesson().pages().get(state.page()).title(), "heading"));
    Rehearsal.Script script = state.script();
    if (script == null) {
      parts.add(
          state.solving()
              ? label("Solving…", Styles.TEXT_MUTED)
              : label("This page cannot be shown. " + state.fault(), "surprise"));
      return parts;
    }
    Rehearsal.Quiz quiz = script.quiz();
    if (!state.revealed()) {
      parts.add(new Prose(script.opening().text()));
    }
    if (quiz != null) {
      parts.add(new QuizView(quiz, state.choice(), model::choose));
    }
    if (quiz != null && state.revealed()) {
      parts.add(new Prose(quiz.answer().text()));
    }
    if (!state.asking()) {
      script.surprises().forEach(surprise -> parts.add(label(surprise, "surprise")));
    }
    return parts;
  }

  private static Label label(String text, String styleClass) {
    Label label = new Label(text);
    label.getStyleClass().add(styleClass);
    label.setWrapText(true);
    label.setMinHeight(Label.USE_PREF_SIZE);
    return label;
  }
}
