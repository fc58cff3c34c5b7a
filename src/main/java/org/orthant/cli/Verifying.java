package org.orthant.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.orthant.io.json.Document;
import org.orthant.io.json.Json;
import org.orthant.io.json.MalformedEvidenceException;
import org.orthant.io.read.Input;
import org.orthant.io.read.Inputs;
import org.orthant.problem.InputException;
import org.orthant.problem.Proof;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;
import org.orthant.problem.Verdict;
import org.orthant.proof.EvidenceCheck;

/** The command {@code verify}. */
final class Verifying {
  private Verifying() {}

  static Exit verify(Call call) {
    Output output = Output.of(call);
    double limit =
        call.settings(Settings.DEFAULT.withTimeLimit(Double.POSITIVE_INFINITY)).timeLimit();
    Document document;
    try {
      document = call.read(0, (name, bytes) -> saved(Inputs.read(name, bytes).get(0).load()));
    } catch (InputException e) {
      if (e.getCause() instanceof MalformedEvidenceException malformed) {
        return tell(output, Exit.FAILED, "Rejected. " + malformed.getMessage());
      }
      throw e;
    }
    Result result = Objects.requireNonNull(document.result());
    if (!result.problem().equals(document.problem())) {
      return tell(
          output,
          Exit.FAILED,
          "Rejected. The document's problem has been edited since its result was found.");
    }
    Optional<EvidenceCheck> check =
        Deadline.within(limit, () -> EvidenceCheck.check(result, () -> {}));
    if (check.isEmpty()) {
      return tell(output, Exit.UNDECIDED, "Not checked. " + Deadline.reason(limit));
    } else if (!check.get().accepted()) {
      return tell(output, Exit.FAILED, "Rejected. " + check.get().reason());
    } else if (output.form() != Output.Form.TEXT && output.form() != Output.Form.JSON) {
      output.print(document, result, List.of());
      return Exit.of(result.verdict());
    } else if (result.verdict() == Verdict.UNDECIDED) {
      return tell(
          output, Exit.UNDECIDED, "The result is undecided, so there is no evidence to check.");
    }
    return tell(
        output,
        Exit.ANSWERED,
        "Verified: the evidence shows the verdict "
            + result.verdict().keyword()
            + (result.proof() == Proof.EXACT
                ? " in exact arithmetic."
                : " to its numerical tolerance."));
  }

  private static Document saved(Input input) {
    if (input instanceof Input.Saved saved && saved.document().result() != null) {
      return saved.document();
    }
    throw new InputException(
        "It holds no result. Save one with --json, or as a document from the window.");
  }

  private static Exit tell(Output output, Exit exit, String sentence) {
    switch (output.form()) {
      case JSON ->
          output
              .terminal()
              .out()
              .print(
                  Json.write(
                      new TreeMap<>(
                          Map.of("accepted", exit == Exit.ANSWERED, "reason", sentence))));
      case TEXT -> output.terminal().out().println(Terminal.plain(sentence));
      default -> output.terminal().tell(sentence);
    }
    return exit;
  }
}
