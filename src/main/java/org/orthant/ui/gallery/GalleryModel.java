package org.orthant.ui.gallery;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.orthant.algebra.Shape;
import org.orthant.gallery.Example;
import org.orthant.gallery.Gallery;

/** What the gallery says of an example, and which examples a search finds. */
final class GalleryModel {
  private GalleryModel() {}

  /** The examples that mention every word of the query, by group. Case and accents are ignored. */
  static Map<Example.Group, List<Example>> search(String query) {
    List<String> words = List.of(folded(query).split("\\s+"));
    return Gallery.all().stream()
        .filter(example -> words.stream().allMatch(folded(allText(example))::contains))
        .collect(
            Collectors.groupingBy(
                Example::group, () -> new EnumMap<>(Example.Group.class), Collectors.toList()));
  }

  /** {@code Is it CP? · 5 × 5 matrix} */
  static String kind(Example example) {
    Shape shape = example.problem().shape();
    String question =
        switch (example.problem().task()) {
          case CP -> "Is it CP?";
          case COPOSITIVE -> "Is it copositive?";
          case NEAREST -> "Nearest CP";
          case COMPLETE -> "Complete";
          case OPTIMIZE -> "Optimize";
        };
    return question
        + " · "
        + (shape.d() == 2 ? shape.n() + " × " + shape.n() + " matrix" : "tensor, " + shape);
  }

  private static String allText(Example example) {
    return String.join(
        " | ",
        example.id(),
        example.title(),
        example.shows(),
        example.source(),
        example.group().title(),
        kind(example));
  }

  /** So that 5x5 finds "5 × 5", n=3 finds "n = 3", and w1 finds "w₁". */
  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<=\\d) ?[×x] ?(?=\\d)", "x")
        .replaceAll(" ?= ?", "=")
        .replace('−', '-')
        .strip();
  }
}
