package org.orthant.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orthant.method.Solver;
import org.orthant.method.step.StepListener;
import org.orthant.problem.Result;
import org.orthant.problem.Task;

/** The commands that ask a question of a tensor, with Orthant's solver or through another. */
final class Solving {
  private Solving() {}

  static Exit solve(Task task, Call call) {
    Output output = Output.of(call);
    Question question = Question.of(call, Optional.of(task));
    return answer(
        call,
        output,
        question,
        listener -> Solver.solve(question.problem(), question.settings(), listener));
  }

  private static Exit answer(
      Call call, Output output, Question question, Function<StepListener, Result> solver) {
    Journal journal = new Journal(call, question.settings(), output.showsSteps());
    Result found = journal.follow(question.problem(), solver);
    List<String> notes = Stream.concat(question.notes().stream(), found.notes().stream()).toList();
    output.print(
        question.document(),
        new Result(found.problem(), found.answer(), found.orders(), notes, found.seconds()),
        journal.steps());
    return Exit.of(found.verdict());
  }
}
