package org.orthant.problem;

import java.util.Optional;
import org.orthant.algebra.PartialTensor;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;

/** A question about symmetric tensors. */
public sealed interface Problem
    permits Problem.Membership, Problem.Copositivity, Problem.Nearest, Problem.Completion, Program {
  Task task();

  /** The dimension and order of the tensors in it. */
  Shape shape();

  /** The one tensor that the question is about; a {@link Program} has none. */
  Optional<PartialTensor> input();

  /**
   * Asks a question of one tensor.
   *
   * @throws InputException if the task needs more than a tensor, or cannot take unknown entries
   */
  static Problem of(Task task, PartialTensor tensor) {
    if (task != Task.COMPLETE && !tensor.isComplete()) {
      throw new InputException(
          "Entry "
              + tensor.shape().describe(tensor.unknown().get(0))
              + " is unknown. Give it a value, or ask to complete the tensor.");
    }
    return switch (task) {
      case CP -> new Membership(tensor.known());
      case COPOSITIVE -> new Copositivity(tensor.known());
      case NEAREST -> new Nearest(tensor.known());
      case COMPLETE -> new Completion(tensor);
      case OPTIMIZE ->
          throw new InputException(
              "To optimize takes an objective and tensors A0, A1, …, not one tensor.");
    };
  }

  /** Is the tensor completely positive? */
  record Membership(SymmetricTensor tensor) implements Problem {
    @Override
    public Task task() {
      return Task.CP;
    }

    @Override
    public Shape shape() {
      return tensor.shape();
    }

    @Override
    public Optional<PartialTensor> input() {
      return Optional.of(PartialTensor.of(tensor));
    }
  }

  /** Is the tensor copositive? */
  record Copositivity(SymmetricTensor tensor) implements Problem {
    @Override
    public Task task() {
      return Task.COPOSITIVE;
    }

    @Override
    public Shape shape() {
      return tensor.shape();
    }

    @Override
    public Optional<PartialTensor> input() {
      return Optional.of(PartialTensor.of(tensor));
    }
  }

  /** The CP tensor nearest to this one in the Hilbert-Schmidt norm, (49). */
  record Nearest(SymmetricTensor tensor) implements Problem {
    @Override
    public Task task() {
      return Task.NEAREST;
    }

    @Override
    public Shape shape() {
      return tensor.shape();
    }

    @Override
    public Optional<PartialTensor> input() {
      return Optional.of(PartialTensor.of(tensor));
    }
  }

  /** The CP completion with the least sum of unknown entries, each with its multiplicity, (51). */
  record Completion(PartialTensor tensor) implements Problem {
    @Override
    public Task task() {
      return Task.COMPLETE;
    }

    @Override
    public Shape shape() {
      return tensor.shape();
    }

    @Override
    public Optional<PartialTensor> input() {
      return Optional.of(tensor);
    }
  }
}
