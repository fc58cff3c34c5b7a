package org.orthant.ui.lesson;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthant.ui.help.Prose;

/** Finds the facts in a passage, and puts their values in their place. */
final class Passages {
  private static final Pattern TOKEN = Pattern.compile("\\\\\\$|\\$\\$?|`[^`]*`|`");
  private static final Pattern PARAGRAPH = Pattern.compile("(?m)(?:^.*\\S.*$\\n?)++");

  /** LaTeX that would fetch a file or an address, or change every later formula in the window. */
  private static final Pattern NOT_ALLOWED =
      Pattern.compile(
          "\\\\(includegraphics|(re)?new(command|environment)|Declare\\w*|define\\w*|jlm\\w*|make\\w*|magnification)");

  /** Gives the text for a fact. */
  interface Filler {
    String text(Claim claim, boolean inFormula, int line);
  }

  private Passages() {}

  /** Checks marks, terms and facts, one paragraph at a time so that a message can name its line. */
  static void check(Lesson.Passage passage) {
    Matcher command = NOT_ALLOWED.matcher(passage.text());
    if (command.find()) {
      throw new LessonException(
          lineOf(passage, command.start()),
          "A lesson's formulas cannot use " + command.group() + ".");
    }
    PARAGRAPH
        .matcher(passage.text())
        .results()
        .forEach(
            paragraph -> {
              int line = lineOf(passage, paragraph.start());
              String text =
                  fill(new Lesson.Passage(paragraph.group(), line), (claim, inFormula, at) -> "1");
              LessonException.at(
                  line,
                  () -> {
                    Prose.check(text);
                    return text;
                  });
            });
  }

  static String fill(Lesson.Passage passage, Filler filler) {
    StringBuilder filled = new StringBuilder();
    Matcher token = TOKEN.matcher(passage.text());
    boolean formula = false;
    while (token.find()) {
      String text = token.group();
      if (text.startsWith("$")) {
        formula = !formula;
      } else if (text.startsWith("`")) {
        text = value(text, formula, lineOf(passage, token.start()), filler);
      }
      token.appendReplacement(filled, Matcher.quoteReplacement(text));
    }
    return token.appendTail(filled).toString().strip();
  }

  private static String value(String quoted, boolean inFormula, int line, Filler filler) {
    if (quoted.length() == 1) {
      throw new LessonException(line, "A backquote is opened and not closed.");
    }
    return LessonException.at(
        line,
        () -> filler.text(Claim.parse(quoted.substring(1, quoted.length() - 1)), inFormula, line));
  }

  private static int lineOf(Lesson.Passage passage, int offset) {
    return passage.line()
        + (int) passage.text().chars().limit(offset).filter(c -> c == '\n').count();
  }
}
