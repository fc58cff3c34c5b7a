package org.orthant.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Array literals of MATLAB, NumPy, Mathematica, R, Julia and JSON, alone or in a script. No code is
 * run, so an array that a later statement changes is refused.
 */
final class ScriptFormat implements InputFormat {
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:(?:const|global|local|let|var) ++)?(?<name>[\\p{L}_][\\w.$]*+)\\h*+(?:[(\\[](?<subscript>[^=\\n]{0,200})[)\\]])?\\h*+(?<sign>:?=|<<?-|\\.?[-+*/^@]?=)(?!=)\\s*+");

  /** A bracket that is no subscript, with an entry first in it. */
  private static final Pattern LIST =
      Pattern.compile(
          "(?:(?<![\\w)\\]])[\\[{]|(?:\\d\\d|Any|Real|Int|Float|})\\[|\\bc\\(|^\\(\\s*+\\((?=[^()]{0,99},))(?:[\\[{(]\\s*+|\\s++){0,60}+(?:[-+*?.\\d¼-¾\\]]|[\"'][-*.\\d]|(?i:nan?|null|none|missing|np\\.|fraction|rational|inf|true|false)|$)|^\\[\\s*+\\[");

  /** With no name given, only factors and functions may come before the list. */
  private static final Pattern LEAD =
      Pattern.compile(
          "(?:[-\\d.eE/()\\h]*+(?:\\*|(?<=\\d)\\h*+\\.\\*)\\h*+|-)?(?:[\\w.]++\\((?:\\w++,\\h*+){0,3}+\\s*+|\\w++\\[(?=\\{)){0,5}+(?:[\\w{}]{0,30}?)");

  /** How far into an expression its list is looked for. */
  private static final int REACH = 2000;

  @Override
  public boolean accepts(Content content) {
    return commands(content).stream().anyMatch(ScriptFormat::spellsArray);
  }

  /** In a session that shows its output, the output. */
  private static List<Statement> commands(Content content) {
    List<Statement> all =
        content.statements().stream()
            .filter(s -> s.text().chars().anyMatch(c -> "([{=<".indexOf(c) >= 0))
            .flatMap(Statement::commands)
            .toList();
    List<Statement> output = all.stream().filter(statement -> !statement.typed()).toList();
    return output.size() < all.size() && output.stream().anyMatch(ScriptFormat::spellsArray)
        ? output
        : all;
  }

  private static boolean spellsArray(Statement statement) {
    Matcher assignment = ASSIGNMENT.matcher(statement.text());
    boolean named = assignment.lookingAt();
    String value = statement.text().substring(named ? assignment.end() : 0);
    Matcher list = LIST.matcher(value).region(0, Math.min(value.length(), REACH));
    return list.find() && (named || LEAD.matcher(value).region(0, list.start()).matches());
  }

  @Override
  public List<Source> read(Content content) {
    Variables variables = new Variables();
    List<String> notes = new ArrayList<>();
    List<Statement> commands = commands(content);
    if (commands.size() > 1
        && commands.stream().allMatch(command -> command.text().matches("\\[[^\\[\\]\\n;]*+],?"))) {
      // Sage and Maple print each row in brackets of its own.
      String rows =
          commands.stream().map(Statement::text).collect(Collectors.joining("\n", "[", "]"));
      return List.of(Source.of("", () -> LiteralParser.parse(rows, commands.get(0).line())));
    }
    boolean started = false;
    for (Statement command : commands) {
      Matcher assignment = ASSIGNMENT.matcher(command.text());
      boolean literal = spellsArray(command);
      if (assignment.lookingAt()) {
        assign(variables, command, assignment, literal);
      } else if (literal) {
        variables.assign("", List.of(), () -> LiteralParser.parse(command.text(), command.line()));
      }
      if (started && !literal && notes.isEmpty()) {
        notes.add(
            "The array was read as it is written. Other statements, such as line "
                + command.line()
                + ", were not run.");
      }
      started |= literal;
    }
    return variables.sources(notes);
  }

  private static void assign(
      Variables variables, Statement command, Matcher assignment, boolean literal) {
    String subscript = assignment.group("subscript");
    // R changes an array by diag(A) <- 0.
    String name =
        "diag".equals(assignment.group("name")) && subscript != null
            ? subscript
            : assignment.group("name");
    Optional<List<Integer>> indices =
        subscript == null ? Optional.of(List.of()) : Variables.slice(subscript);
    String value = command.text().substring(assignment.end());
    if (literal && indices.isPresent() && assignment.group("sign").matches(":?=|<<?-")) {
      variables.assign(name, indices.get(), () -> LiteralParser.parse(value, command.line()));
    } else if (literal || variables.has(name)) {

      variables.refuse(
          name,
          new Line(command.line(), value)
              .refusal(
                  "changes "
                      + name
                      + " by code, which Orthant does not run. Print the result, and give that"));
    }
  }
}
