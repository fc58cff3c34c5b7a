package org.orthant.io.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.orthant.io.explain.Markup.Kind;
import org.orthant.io.explain.Markup.Span;

class MarkupTest {
  @Test
  void marksBecomeSpansAlsoInsideBoldText() {
    assertThat(Markup.parse("**A [[seed|choice]]**\n$x$\n\n$$y$$\\$"))
        .containsExactly(
            List.of(
                new Span(Kind.BOLD, "A ", ""),
                new Span(Kind.TERM, "choice", "seed"),
                new Span(Kind.TEXT, " ", ""),
                new Span(Kind.FORMULA, "x", "")),
            List.of(new Span(Kind.DISPLAY, "y", ""), new Span(Kind.TEXT, "$", "")));
  }
}
