package org.orthant.io.read;

import java.util.List;
import java.util.regex.Pattern;
import org.orthant.io.json.Json;

/** Orthant's own problems, results and documents. Bare nested lists are read as a literal. */
final class JsonFormat implements InputFormat {
  private static final Pattern OBJECT =
      Pattern.compile("(?:\\s++|//.*+){0,100}+\\{\\s*+[\"'}/\\p{L}]");

  @Override
  public boolean accepts(Content content) {
    return OBJECT.matcher(content.text()).lookingAt();
  }

  @Override
  public List<Source> read(Content content) {
    return List.of(Source.loadedBy("", notes -> new Input.Saved(Json.read(content.text()))));
  }
}
