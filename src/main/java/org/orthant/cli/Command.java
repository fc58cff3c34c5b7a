package org.orthant.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.orthant.problem.Keyword;
import org.orthant.problem.Task;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The commands, each with its files and options. They are described to picocli by hand, since its
 * annotations are slow to start.
 */
enum Command implements Keyword {
  CP("FILE", "Is the tensor completely positive?"),
  COPOSITIVE("FILE", "Is the tensor copositive?"),
  NEAREST("FILE", "Find the nearest completely positive tensor."),
  COMPLETE(
      "FILE",
      "Fill in the unknown entries so that the tensor is completely positive, with the least sum."),
  OPTIMIZE("FILE", "Solve a linear program over the completely positive or the copositive cone."),
  VERIFY("RESULT", "Recheck the evidence of a saved result or document, with no solver."),
  EXPORT_SDP("FILE", "Print a relaxation in SDPA sparse format, for another solver."),
  IMPORT_SDP(
      "FILE SOLUTION",
      "Go on from the solution that SDPA or CSDP found for an exported relaxation."),
  SDP("FILE", "Solve a semidefinite program in SDPA sparse format.");

  private final String files;
  private final String description;

  Command(String files, String description) {
    this.files = files;
    this.description = description;
  }

  private Set<Option> options() {
    return switch (this) {
      case VERIFY -> EnumSet.of(Option.JSON, Option.FORMAT, Option.TIME_LIMIT);
      case EXPORT_SDP -> EnumSet.of(Option.ORDER, Option.METHOD, Option.SEED, Option.ARRAY);
      case IMPORT_SDP -> EnumSet.complementOf(EnumSet.of(Option.MAX_ORDER));
      case SDP -> EnumSet.of(Option.JSON, Option.TIME_LIMIT, Option.PROGRESS);
      default -> EnumSet.complementOf(EnumSet.of(Option.ORDER));
    };
  }

  CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name(keyword());
    spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
    spec.parser().overwrittenOptionsAllowed(true);
    List<String> labels = List.of(files.split(" ", -1));
    for (int i = 0; i < labels.size(); i++) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(i))
              .paramLabel(labels.get(i))
              .type(String.class)
              .required(true)
              .description(
                  i == 0 ? "A file, or - for standard input." : "The other solver's output file.")
              .build());
    }
    options().forEach(option -> spec.addOption(option.spec()));
    return spec.addOption(Cli.helpOption());
  }

  Exit run(Call call) {
    return switch (this) {
      case CP -> Solving.solve(Task.CP, call);
      case COPOSITIVE -> Solving.solve(Task.COPOSITIVE, call);
      case NEAREST -> Solving.solve(Task.NEAREST, call);
      case COMPLETE -> Solving.solve(Task.COMPLETE, call);
      case OPTIMIZE -> Solving.solve(Task.OPTIMIZE, call);
      case VERIFY -> Verifying.verify(call);
      case EXPORT_SDP -> Solving.export(call);
      case IMPORT_SDP -> Solving.resume(call);
      case SDP -> SdpSolving.solve(call);
    };
  }
}
