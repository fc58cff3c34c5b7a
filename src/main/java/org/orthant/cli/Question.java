package org.orthant.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthant.algebra.PartialTensor;
import org.orthant.io.json.Document;
import org.orthant.io.read.Input;
import org.orthant.io.read.Inputs;
import org.orthant.io.read.Source;
import org.orthant.problem.InputException;
import org.orthant.problem.Method;
import org.orthant.problem.Problem;
import org.orthant.problem.Settings;
import org.orthant.problem.Task;

/**
 * What a call asks: its file as a document, with the command's task and the options' settings.
 *
 * @param notes what the reader assumed
 */
record Question(Document document, List<String> notes) {
  /** With no task given it is the file's, else membership. */
  static Question of(Call call, Optional<Task> task) {
    return call.read(
            0,
            (name, bytes) -> {
              Input input = choose(Inputs.read(name, bytes), call.text(Option.ARRAY)).load();
              return new Question(
                  input instanceof Input.Saved saved
                      ? asking(task, saved.document())
                      : Document.of(
                          Problem.of(task.orElse(Task.CP), ((Input.Tensor) input).tensor())),
                  input.notes());
            })
        .withOptions(call);
  }

  private Question withOptions(Call call) {
    return new Question(
        new Document(
            problem(), document.title(), document.notes(), call.settings(settings()), null),
        notes);
  }

  Problem problem() {
    return document.problem();
  }

  Settings settings() {
    return document.settings();
  }

  private static Document asking(Optional<Task> task, Document saved) {
    if (task.isEmpty() || task.get() == saved.problem().task()) {
      return saved;
    }
    PartialTensor tensor =
        saved
            .problem()
            .input()
            .orElseThrow(
                () ->
                    new InputException(
                        "This is a conic program, not one tensor. Use the command optimize."));
    // The saved method was chosen for another task, to which alone it may apply.
    return new Document(
        Problem.of(task.get(), tensor),
        saved.title(),
        saved.notes(),
        saved.settings().withMethod(Method.AUTO),
        null);
  }

  private static Source choose(List<Source> sources, Optional<String> choice) {
    if (choice.isEmpty()) {
      if (sources.size() > 1) {
        throw new InputException(
            "It holds several arrays: "
                + Inputs.labels(sources)
                + ". Choose one with --array, by name or by position.");
      }
      return sources.get(0);
    }
    List<Source> named =
        sources.stream().filter(source -> source.name().equals(choice.get())).toList();
    if (named.size() > 1) {
      throw new InputException(
          "Several arrays are named "
              + choice.get()
              + ": "
              + Inputs.labels(sources)
              + ". Choose one by its position.");
    }
    return named.stream()
        .findFirst()
        .or(
            () ->
                IntStream.range(0, sources.size())
                    .filter(i -> choice.get().equals(Integer.toString(i + 1)))
                    .mapToObj(sources::get)
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "It has no square array "
                        + choice.get()
                        + ", only "
                        + Inputs.labels(sources)
                        + "."));
  }
}
