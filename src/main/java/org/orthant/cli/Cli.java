package org.orthant.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthant.problem.InputException;
import org.orthant.problem.Keyword;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command, and turns every failure into a message and an exit status. */
public final class Cli {
  private Cli() {}

  /** The file for the window, if that is all that the arguments name. */
  public static Optional<Path> fileToOpen(String[] args) {
    return args.length == 1 && command(args[0]).isEmpty() && new File(args[0]).isFile()
        ? Optional.of(Path.of(args[0]))
        : Optional.empty();
  }

  /** Runs on the standard streams, and gives the exit status. */
  public static int run(String[] args) {
    // Picocli would otherwise load converters for types that no option has, at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("java.awt.headless", "true");
    return run(args, Terminal.standard()).status;
  }

  static Exit run(String[] args, Terminal terminal) {
    try {
      Exit exit = dispatch(args, terminal);
      if (terminal.out().checkError()) {
        terminal.tell("orthant: The output could not be written in full.");
        return Exit.FAILED;
      }
      return exit;
    } catch (InputException e) {
      terminal.tell("orthant: " + e.getMessage());
      return Exit.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      terminal.tell(
          "orthant: The problem is too large for the memory that Java was given. Raise the limit with -Xmx.");
      return Exit.BAD_INPUT;
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      terminal.tell(
          "orthant: An internal fault stopped the run. Please report it with the input and these lines.");
      e.printStackTrace(terminal.err());
      return Exit.FAILED;
    }
  }

  private static Optional<Command> command(String word) {
    return Keyword.find(Command.class, word);
  }

  private static Exit dispatch(String[] args, Terminal terminal) {
    String first = args[0];
    if (first.equals("--version")) {
      terminal
          .out()
          .println(
              "Orthant "
                  + Objects.requireNonNullElse(
                      Cli.class.getPackage().getImplementationVersion(), "(not packaged)"));
      return Exit.ANSWERED;
    } else if (List.of("--help", "-h", "help").contains(first)) {
      return help(args.length > 1 ? command(args[1]) : Optional.empty(), terminal);
    }
    Command command =
        command(first)
            .orElseThrow(
                () ->
                    new InputException(
                        "\""
                            + first
                            + "\" is not a command"
                            + (args.length == 1 ? " or a file" : "")
                            + ". The commands are "
                            + Arrays.stream(Command.values())
                                .map(Command::keyword)
                                .collect(Collectors.joining(", "))
                            + "; see orthant --help."));
    ParseResult arguments;
    try {
      arguments =
          new CommandLine(command.spec())
              .setExpandAtFiles(false)
              .parseArgs(Arrays.copyOfRange(args, 1, args.length));
    } catch (ParameterException e) {
      throw new InputException(e.getMessage() + ". See orthant " + first + " --help.", e);
    }
    return arguments.isUsageHelpRequested()
        ? help(Optional.of(command), terminal)
        : command.run(new Call(arguments, terminal));
  }

  static OptionSpec helpOption() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static Exit help(Optional<Command> topic, Terminal terminal) {
    CommandSpec root =
        CommandSpec.create()
            .name("orthant")
            .addOption(helpOption())
            .addOption(OptionSpec.builder("--version").description("Show the version.").build());
    root.usageMessage()
        .customSynopsis(
            "orthant [FILE]                  open the window",
            "       orthant COMMAND FILE [OPTIONS]  answer on the command line")
        .description(
            "",
            "Completely positive and copositive matrices and tensors, with checked evidence.",
            "")
        .commandListHeading("%nCommands (orthant COMMAND --help gives the options):%n")
        .footer(
            "",
            "Exit status: 0 an answer, yes or no; 1 verify rejects, or an internal fault;",
            "2 bad input or usage; 3 undecided.");
    for (Command command : Command.values()) {
      root.addSubcommand(command.keyword(), command.spec());
    }
    CommandLine all = new CommandLine(root);
    topic
        .map(command -> all.getSubcommands().get(command.keyword()))
        .orElse(all)
        .usage(terminal.out());
    return Exit.ANSWERED;
  }
}
