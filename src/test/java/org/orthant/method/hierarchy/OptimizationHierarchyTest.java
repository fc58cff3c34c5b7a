package org.orthant.method.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthant.gallery.Gallery;
import org.orthant.method.Solver;
import org.orthant.method.step.StepListener;
import org.orthant.problem.Answer;
import org.orthant.problem.Bounds;
import org.orthant.problem.Method;
import org.orthant.problem.OrderSummary;
import org.orthant.problem.Problem;
import org.orthant.problem.Proof;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;
import org.orthant.problem.Verdict;

class OptimizationHierarchyTest {
  private static Result solve(Problem problem) {
    return Solver.solve(problem, Settings.DEFAULT.withMethod(Method.HIERARCHY), StepListener.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "5.5,9.4407575,9.6532183",
    "5.6,14.2486507,14.2681866",
    "5.7,18.0038112,18.0038112",
    "5.8,37.9111867,40.7663139"
  })
  void theBoundsClimbToThePapersValues(String id, double firstBound, double value) {
    Result result = solve(Gallery.get(id).problem());
    assertThat(result.orders().get(0).value().orElseThrow()).isCloseTo(firstBound, within(1e-6));
    assertThat(((Answer.Optimum) result.answer()).value()).isCloseTo(value, within(1e-6));
  }

  @Test
  void example57IsTightAtTheFirstOrderWithoutBeingFlat() {
    assertThat(solve(Gallery.get("5.7").problem()).orders())
        .singleElement()
        .satisfies(order -> assertThat(order.flatAt()).isEmpty());
  }

  @Test
  void anOrderThatIsNotEnoughLeavesBothBounds() {
    Result result =
        Solver.solve(
            Gallery.get("5.6").problem(),
            Settings.DEFAULT.withMethod(Method.HIERARCHY).withMaxOrder(2),
            StepListener.NONE);
    Bounds bounds = ((Answer.Undecided) result.answer()).bounds();
    assertThat(bounds.lower()).isCloseTo(14.2486507, within(1e-6));
    assertThat(bounds.upper()).isBetween(14.2681866, 14.5);
  }

  @Test
  void anUnboundedRelaxationProvesNothing() {
    Result result =
        Solver.solve(
            Gallery.get("stability").problem(),
            Settings.DEFAULT.withMethod(Method.HIERARCHY).withMaxOrder(1),
            StepListener.NONE);
    assertThat(result.orders().get(0).status()).isEqualTo(OrderSummary.Status.UNBOUNDED);
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void theHornMatrixHasANegativeBoundAtOrderTwo() {
    Result result = solve(Gallery.get("horn").problem());
    assertThat(result.orders().get(0).status()).isEqualTo(OrderSummary.Status.UNBOUNDED);
    assertThat(result.orders().get(1).value().orElseThrow()).isCloseTo(-0.0472136, within(1e-6));
    assertThat(result.verdict()).isEqualTo(Verdict.COPOSITIVE);
    assertThat(result.proof()).isEqualTo(Proof.EXACT);
  }
}
