package org.orthant.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthant.algebra.SymmetricTensor;
import org.orthant.problem.InputException;

class GalleryTest {
  @Test
  void idsAreDistinctAndAnUnknownOneListsThem() {
    assertThat(Gallery.all()).extracting(Example::id).doesNotHaveDuplicates();
    assertThatThrownBy(() -> Gallery.get("5.9"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("5.1A");
  }

  @Test
  void theHornMatrixSeparatesTheDoublyNonnegativeCycleAndTouchesTheBoundaryOne() {
    SymmetricTensor horn = Gallery.get("horn").tensor();
    assertThat(horn.inner(Gallery.get("dnn").tensor())).isEqualTo(BigFraction.of(-5));
    assertThat(horn.inner(Gallery.get("cycle").tensor()).signum()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "hildebrand, 3 5 3 0 0",
    "hoffman-pereira, 1 1 0 0 0 0 0",
    "motzkin, 1 1 1",
    "choi-lam, 1 1 1",
    "horn, 1 2 1 0 0"
  })
  void extremeFormsVanishAtTheirKnownZeros(String id, String zero) {
    assertThat(Gallery.get(id).tensor().evaluate(Draft.numbers(zero)).signum()).isZero();
  }

  @Test
  void aRandomTensorRepeatsAndHasDistinctAtoms() {
    Example example = Gallery.random(2, 3, 60, 7);
    assertThat(example).isEqualTo(Gallery.random(2, 3, 60, 7));
    assertThat(example.tensor()).isNotEqualTo(Gallery.random(2, 3, 60, 8).tensor());
    assertThat(example.atoms().stream().map(atom -> atom.onSimplex(3).point()))
        .hasSize(60)
        .doesNotHaveDuplicates();
  }

  @Test
  void aRandomTensorTooLargeToHoldIsRefused() {
    assertThatThrownBy(() -> Gallery.random(100, 10, 3, 1)).hasMessageContaining("too large");
  }
}
