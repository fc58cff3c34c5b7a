package org.orthant.gallery;

import java.util.List;
import org.orthant.algebra.Atom;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Method;
import org.orthant.problem.Problem;
import org.orthant.problem.Settings;

/**
 * A named problem.
 *
 * @param id its name in lessons and tests, such as {@code 5.1A} or {@code horn}
 * @param shows one line on what it teaches
 * @param source where it comes from
 * @param atoms the terms, not scaled to the simplex, if it is given as a sum of powers; else empty
 * @param method the method that suits it
 */
public record Example(
    String id,
    String title,
    String shows,
    String source,
    Group group,
    Problem problem,
    List<Atom> atoms,
    Method method) {
  /** The gallery's sections, in the order shown. */
  public enum Group {
    SMALL("Small enough to see"),
    PAPER("From the paper"),
    CLASSIC("Classics"),
    PROGRAM("Conic programs"),
    RANDOM("Random");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    /** The section's heading. */
    public String title() {
      return title;
    }
  }

  public Example {
    atoms = List.copyOf(atoms);
  }

  /**
   * The example's one tensor, with zero for an unknown entry.
   *
   * @throws java.util.NoSuchElementException for a conic program, which has several
   */
  public SymmetricTensor tensor() {
    return problem.input().orElseThrow().known();
  }

  /** The default settings, with the method that suits the example. */
  public Settings settings() {
    return Settings.DEFAULT.withMethod(method);
  }
}
