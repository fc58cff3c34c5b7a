package org.orthant.io.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthant.algebra.Atom;
import org.orthant.algebra.Polynomial;
import org.orthant.algebra.Shape;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.gallery.Gallery;

class ReliefTest {
  private static final List<Integer> TRIANGLE = List.of(0, 1, 2);

  @Test
  void theHornMatrixOpensOnAFaceWithItsLineOfZeros() {
    Shading horn = new Shading("form", Gallery.get("horn").tensor());
    Viewpoint viewpoint = Viewpoints.opening(new SimplexScene(5, List.of(), horn));
    assertThat(viewpoint.kind()).isEqualTo(Viewpoint.Kind.FACE);
    assertThat(viewpoint.face()).isEqualTo(TRIANGLE);
    // There the form is (x1 − x2 + x3)², which is zero on the line x2 = 1/2.
    Relief relief = horn.relief(TRIANGLE, TRIANGLE, false);
    assertThat(relief.negative()).isEmpty();
    assertThat(relief.touching()).hasSize(1);
    List<Point2D> line = relief.touching().get(0);
    assertThat(line).allSatisfy(point -> assertThat(point.getX()).isCloseTo(0.5, within(1e-4)));
    assertThat(line.get(0).distance(line.get(line.size() - 1))).isCloseTo(0.5, within(0.01));
  }

  @Test
  void theMotzkinCubicHasThreeIsolatedZeros() {
    assertThat(relief(Gallery.get("motzkin").tensor()).touching())
        .hasSize(3)
        .allMatch(run -> run.size() == 1)
        .anyMatch(run -> run.get(0).distance(1.0 / 3, 1.0 / 3) < 1e-3);
  }

  @Test
  void aCurveOfDoubleZerosOffTheLatticeIsOneRun() {
    Polynomial conic = SymmetricTensor.parse(3, 2, "3 -2 -2 4 -3 5").form();
    List<List<Point2D>> runs = relief(SymmetricTensor.ofForm(conic.pow(2), 4)).touching();
    assertThat(runs).hasSize(1);
    assertThat(runs.get(0)).hasSizeGreaterThan(50).endsWith(runs.get(0).get(0));
  }

  @Test
  void smallValuesOfAHighPowerAreNotZeros() {
    SymmetricTensor power =
        SymmetricTensor.sumOf(Shape.of(3, 12), List.of(Atom.of(1, 1, 0.01, 0.01)));
    assertThat(relief(power).touching()).isEmpty();
  }

  @Test
  void theNegativeRegionIsWhereTheFormIsNegative() {
    SymmetricTensor dip = Gallery.get("dip").tensor();
    FaceForm form = new FaceForm(dip);
    Relief relief = relief(dip);
    assertThat(relief.touching()).isEmpty();
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      double a = random.nextDouble();
      double b = (1 - a) * random.nextDouble();
      double value = form.value(1 - a - b, a, b);
      if (Math.abs(value) > 1e-3) {
        assertThat(relief.negative().get(0).region().contains(a, b)).isEqualTo(value < 0);
      }
    }
  }

  @Test
  void aSegmentHasItsSimpleAndItsDoubleZeros() {
    assertThat(new SegmentPlot(new FaceForm(SymmetricTensor.parse(2, 2, "1 -2 4"))).zeros())
        .singleElement()
        .satisfies(zero -> assertThat(zero).isCloseTo(1.0 / 3, within(1e-3)));
    assertThat(new SegmentPlot(new FaceForm(SymmetricTensor.parse(2, 2, "1 -3 1"))).zeros())
        .hasSize(2);
  }

  @Test
  void aNegativePointBringsUpItsOwnFace() {
    Mark point = new Mark(Mark.Kind.NEGATIVE, 0, Double.NaN, new double[] {0, 0, 0.5, 0, 0.5});
    SimplexScene scene =
        new SimplexScene(5, List.of(point), new Shading("form", Gallery.get("horn").tensor()));
    assertThat(Viewpoints.opening(scene).face()).contains(2, 4).hasSize(3);
  }

  private static Relief relief(SymmetricTensor tensor) {
    return new Shading("form", tensor).relief(TRIANGLE, TRIANGLE, false);
  }
}
