package org.orthant.ui.help;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import org.orthant.io.explain.Markup;
import org.scilab.forge.jlatexmath.TeXFormula;

/** For tests of prose. */
public final class Formulas {
  private Formulas() {}

  /** Every mark is closed, every term is in the glossary, and every formula is valid LaTeX. */
  public static void assertTypeset(String markup) {
    Prose.check(markup);
    Markup.parse(markup).stream()
        .flatMap(List::stream)
        .filter(span -> span.kind() == Markup.Kind.FORMULA || span.kind() == Markup.Kind.DISPLAY)
        .forEach(
            span ->
                assertThatCode(() -> new TeXFormula(span.text()))
                    .as(span.text())
                    .doesNotThrowAnyException());
  }
}
