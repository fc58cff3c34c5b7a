package org.orthant.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import javafx.css.Stylesheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeanPrimerTest {
  @Test
  void dropsOnlyTheSelectorsOfUnusedControls() {
    String css =
        """
        /* .button { a comment } */
        .tree-view > .cell { -fx-padding: 1; }
        .button:hover,
        .tool-bar > .button,
        .cardinal { -fx-opacity: 0.5; }
        """;
    assertThat(LeanPrimer.trim(css)).isEqualTo(".button:hover, .cardinal { -fx-opacity: 0.5; }\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBuildWritesAThemeThatJavaFxReads(boolean dark) throws IOException {
    Stylesheet theme = Stylesheet.loadBinary(URI.create(LeanPrimer.stylesheet(dark)).toURL());
    assertThat(theme.getRules().stream().flatMap(rule -> rule.getSelectors().stream()))
        .extracting(Object::toString)
        .contains("*.root", "*.button", "*.tooltip")
        .noneMatch(selector -> selector.contains("tree-view"));
  }
}
