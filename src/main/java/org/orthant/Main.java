package org.orthant;

import org.orthant.cli.Cli;

/** Opens the window, or runs a command. A command loads nothing of JavaFX. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Cli.run(args.length == 0 ? new String[] {"--help"} : args));
  }
}
