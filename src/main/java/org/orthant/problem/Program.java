package org.orthant.problem;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;

/**
 * The linear conic program (35): minimise objective·w such that A0 + Σ wi·Ai lies in the cone and
 * every side constraint holds.
 *
 * @param tensors A0, A1, …, Al
 */
public record Program(
    TensorCone cone,
    List<BigFraction> objective,
    List<SymmetricTensor> tensors,
    List<SideConstraint> constraints)
    implements Problem {
  public Program {
    objective = List.copyOf(objective);
    tensors = List.copyOf(tensors);
    constraints = List.copyOf(constraints);
    if (tensors.size() != objective.size() + 1) {
      throw new InputException(
          "An objective of length "
              + objective.size()
              + " takes "
              + (objective.size() + 1)
              + " tensors, A0 and one for each variable, not "
              + tensors.size()
              + ".");
    }
    for (int i = 1; i < tensors.size(); i++) {
      if (!tensors.get(i).shape().equals(tensors.get(0).shape())) {
        throw new InputException(
            "Tensor A"
                + i
                + " has "
                + tensors.get(i).shape()
                + ", but A0 has "
                + tensors.get(0).shape()
                + ".");
      }
    }
    for (int i = 0; i < constraints.size(); i++) {
      if (constraints.get(i).columns().size() != objective.size()) {
        throw new InputException(
            "Constraint "
                + (i + 1)
                + " needs one column for each variable: "
                + objective.size()
                + ", not "
                + constraints.get(i).columns().size()
                + ".");
      }
    }
  }

  @Override
  public Task task() {
    return Task.OPTIMIZE;
  }

  @Override
  public Shape shape() {
    return tensors.get(0).shape();
  }

  @Override
  public Optional<PartialTensor> input() {
    return Optional.empty();
  }

  /** The number of variables. */
  public int variables() {
    return objective.size();
  }
}
