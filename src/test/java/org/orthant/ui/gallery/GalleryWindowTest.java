package org.orthant.ui.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.orthant.gallery.Gallery;
import org.orthant.problem.Problem;
import org.orthant.problem.Verdict;
import org.orthant.ui.WindowFixture;

class GalleryWindowTest extends WindowFixture {
  @Test
  void aSearchOrARandomTensorEndsInAnAnswer() {
    TextField search = openGallery();
    fx(
        () -> {
          search.setText("binary quartic");
          search.getOnAction().handle(null);
        });
    assertThat(awaitResult().problem()).isEqualTo(Gallery.get("segment").problem());

    openGallery();
    type("random-n", "200");
    push("random-make");
    await(
        () ->
            !((javafx.scene.control.Label) stage.getScene().lookup("#random-fault"))
                .getText()
                .isEmpty());
    assertThat(text("random-fault")).contains("too large");

    type("random-n", "2");
    push("random-make");
    Problem random = Gallery.random(2, 4, 3, 1).problem();
    await(
        () ->
            workbench
                .run()
                .resultProperty()
                .get()
                .filter(result -> result.problem().equals(random))
                .isPresent());
    assertThat(awaitResult().verdict()).isEqualTo(Verdict.CP);
  }

  private TextField openGallery() {
    node("gallery", javafx.scene.Node.class);
    return node("gallery-search", TextField.class);
  }

  private void type(String id, String text) {
    Spinner<?> spinner = node(id, Spinner.class);
    fx(() -> spinner.getEditor().setText(text));
  }
}
