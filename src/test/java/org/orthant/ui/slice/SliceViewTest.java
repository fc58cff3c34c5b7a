package org.orthant.ui.slice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.Problem;
import org.orthant.problem.Result;
import org.orthant.problem.Verdict;
import org.orthant.ui.WindowFixture;
import org.orthant.ui.chart.ChartView;

class SliceViewTest extends WindowFixture {
  @Test
  void aClickLoadsTheTensorAtThatPoint() {
    fx(
        () ->
            workbench.load(
                new Problem.Membership(SymmetricTensor.parse(3, 2, "1 0.1 0.1 1 0 1")), "Corner"));
    node("slice", SliceView.class);
    push("slice-input");
    ChartView chart = node("slice-chart", ChartView.class);
    await(() -> chart.isVisible() && chart.valueAt(0).isPresent());
    assertThat(text("slice-pointer")).startsWith("The input, at (0.1, 0.1)");

    clickOn(chart);
    Result result = awaitResult();
    SymmetricTensor loaded = result.problem().input().orElseThrow().known();
    assertThat(loaded.get(0, 1).doubleValue()).isBetween(0.35, 0.6);
    assertThat(loaded.get(0, 2).doubleValue()).isBetween(0.35, 0.6);
    assertThat(loaded.principal(1, 2)).isEqualTo(SymmetricTensor.parse(2, 2, "1 0 1"));
    assertThat(result.verdict()).isEqualTo(Verdict.CP);
    assertThat(ask(workbench.title()::getValue)).startsWith("Slice at (");
    assertThat(ask(chart::getScene)).isNotNull();
  }
}
