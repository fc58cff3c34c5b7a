package org.orthant.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum constant that is spelled in files and on the command line: NOT_CP is {@code not-cp}. */
public interface Keyword {
  /** The constant's name in Java. */
  String name();

  /** The spelling outside Java. */
  default String keyword() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this spelling. */
  static <E extends Enum<E> & Keyword> Optional<E> find(Class<E> type, String keyword) {
    return Arrays.stream(type.getEnumConstants())
        .filter(e -> e.keyword().equals(keyword))
        .findFirst();
  }
}
