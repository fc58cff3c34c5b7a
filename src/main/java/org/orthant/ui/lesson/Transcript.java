package org.orthant.ui.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.orthant.method.Solver;
import org.orthant.method.step.Step;
import org.orthant.method.step.StepListener;
import org.orthant.problem.Problem;
import org.orthant.problem.Settings;

/** Keeps the steps of a run that the window's cursor visits. */
record Transcript(List<Step> steps, BooleanSupplier cancelled) implements StepListener {
  static List<Step> of(Problem problem, Settings settings, BooleanSupplier cancelled) {
    Transcript transcript = new Transcript(new ArrayList<>(), cancelled);
    Solver.solve(problem, settings, transcript);
    return List.copyOf(transcript.steps);
  }

  @Override
  public void onStep(Step step) {
    if (!(step instanceof Step.Iteration)) {
      steps.add(step);
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
