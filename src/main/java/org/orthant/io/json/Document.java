package org.orthant.io.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.orthant.problem.Problem;
import org.orthant.problem.Result;
import org.orthant.problem.Settings;

/**
 * A user's work, as it is saved.
 *
 * @param result the last result, as the file had it: recheck it before showing it as proved
 * @param unfinished the raw text of each cell that does not parse, by the cell's name, such as
 *     {@code (1, 2)}; while there is any, the problem is not what the user means
 */
public record Document(
    Problem problem,
    String title,
    String notes,
    Settings settings,
    @Nullable Result result,
    Map<String, String> unfinished) {
  /** The file name extension of a document, without its dot. */
  public static final String EXTENSION = "orthant";

  public Document {
    unfinished = Collections.unmodifiableMap(new LinkedHashMap<>(unfinished));
  }

  /** An untitled document with the default settings and no result. */
  public static Document of(Problem problem) {
    return new Document(problem, "", "", Settings.DEFAULT, null, Map.of());
  }

  /** The same document with this result, and its problem. */
  public Document withResult(Result value) {
    return new Document(value.problem(), title, notes, settings, value, Map.of());
  }
}
