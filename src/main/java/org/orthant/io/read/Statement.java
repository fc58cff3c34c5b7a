package org.orthant.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orthant.io.Limits;

/**
 * A line of a script or of a console session, with the lines that its open brackets draw in.
 *
 * @param typed whether it stood after a prompt
 */
record Statement(int line, String text, boolean typed) {
  private static final Pattern PROMPT =
      Pattern.compile("\\h*+(?:K?>>+|>(?= )|julia>|sage:|octave(?::\\d++)?>|In ?\\[\\d++]:=?)");
  private static final Pattern ECHO = Pattern.compile("\\h*+Out\\[\\d++](?://\\w++)?[:=]");

  /** What Python, IPython and R put before the further lines of a command. */
  private static final Pattern MORE = Pattern.compile("\\h*+\\.{3,4}:|\\.\\.\\. |\\+ ");

  /** A line that the next one continues. Dots that stand alone are NumPy's ellipsis instead. */
  private static final Pattern CONTINUED =
      Pattern.compile("(?<=\\S\\h{0,99})(?:\\.\\.\\.|(?<!\\\\)\\\\)\\h*+$");

  static List<Statement> split(List<Line> lines) {
    List<Statement> statements = new ArrayList<>();
    for (int i = 0; i < lines.size(); ) {
      Line first = lines.get(i);
      boolean typed = PROMPT.matcher(first.text()).lookingAt();
      StringBuilder text = new StringBuilder();
      int depth = 0;
      boolean continued = false;
      do {
        Line line = lines.get(i++);
        String part =
            line.number() == first.number()
                ? after(typed ? PROMPT : ECHO, line.text())
                : typed ? after(MORE, line.text()) : line.text();
        text.append(text.isEmpty() ? "" : continued ? " " : "\n");
        Matcher dots =
            CONTINUED
                .matcher(part)
                .region(Math.max(0, part.stripTrailing().length() - 3), part.length())
                .useTransparentBounds(true);
        continued = dots.find();
        text.append(continued ? part.substring(0, dots.start()) : part);
        depth = depthAfter(part, depth);
      } while (i < lines.size() && (depth > 0 || continued));
      statements.add(new Statement(first.number(), text.toString().strip(), typed));
    }
    return statements;
  }

  private static String after(Pattern prefix, String text) {
    Matcher matcher = prefix.matcher(text);
    return matcher.lookingAt() ? text.substring(matcher.end()) : text;
  }

  private static int depthAfter(String text, int before) {
    int depth = before;
    for (int i = 0; i < text.length(); i++) {
      depth = Math.max(0, depth + step(text.charAt(i)));
    }
    return depth;
  }

  /** How a character changes the depth of brackets. */
  static int step(char c) {
    return switch (c) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  /** The commands that semicolons part, outside of brackets. */
  Stream<Statement> commands() {
    List<Statement> commands = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (depth == 0 && text.charAt(i) == ';')) {
        String command = text.substring(start, i).strip();
        if (!command.isEmpty()) {
          commands.add(new Statement(line, command, typed));
          Limits.require(commands.size(), Limits.CELLS, "The number of statements");
        }
        start = i + 1;
      } else {
        depth = Math.max(0, depth + step(text.charAt(i)));
      }
    }
    return commands.stream();
  }
}
