package org.orthant.cli;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The texts of {@code --help}. */
final class Usage {
  private Usage() {}

  static String overview() {
    return """
        Usage: orthant [FILE]                  open the window
               orthant COMMAND FILE [OPTIONS]  answer on the command line
               orthant COMMAND --help          show a command's options
               orthant --version

        Completely positive and copositive matrices and tensors, with checked evidence.

        %s
        Exit status: 0 an answer, yes or no; 1 verify rejects, or an internal fault;
        2 bad input or usage; 3 undecided.
        """
        .formatted(list(List.of(Command.values()), Command::keyword, Command::description));
  }

  static String of(Command command) {
    return """
        Usage: orthant %s %s [OPTIONS]

        %s
        The file - is standard input.

        %s"""
        .formatted(
            command.keyword(),
            String.join(" ", command.files()),
            command.description(),
            list(command.options(), Option::synopsis, Option::description));
  }

  /** Two columns; a description may run over several lines. */
  private static <T> String list(
      Collection<T> items, Function<T, String> name, Function<T, String> description) {
    int width = 2 + items.stream().map(name).mapToInt(String::length).max().orElse(0);
    return items.stream()
        .map(
            item ->
                String.format(
                    Locale.ROOT,
                    "  %-" + width + "s%s\n",
                    name.apply(item),
                    description.apply(item).replace("\n", "\n  " + " ".repeat(width))))
        .collect(Collectors.joining());
  }
}
