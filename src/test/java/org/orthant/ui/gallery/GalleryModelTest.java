package org.orthant.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthant.gallery.Example;
import org.orthant.gallery.Gallery;

class GalleryModelTest {
  private static List<String> found(String query) {
    return GalleryModel.search(query).values().stream()
        .flatMap(List::stream)
        .map(Example::id)
        .toList();
  }

  @Test
  void anEmptySearchShowsEverythingInOrder() {
    assertThat(found(" ")).isEqualTo(Gallery.all().stream().map(Example::id).toList());
  }

  @Test
  void everyWordMustMatchInAnyField() {
    assertThat(found("CUBIC 1977")).containsExactly("choi-lam");
    assertThat(found("7x7")).containsExactly("hoffman-pereira");
    assertThat(found("n=4 d = 10")).containsExactly("5.4");
    assertThat(found("horn unicorn")).isEmpty();
  }
}
