package org.orthant.ui.input;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.orthant.algebra.Shape;

/** A draft as JSON, for recovery after a crash. Unlike a document, it can hold bad cells. */
final class DraftJson {
  /** A shape is its n and d. */
  @JsonAutoDetect(getterVisibility = JsonAutoDetect.Visibility.NONE)
  private abstract static class ShapeFields {
    @JsonCreator
    static Shape of(@JsonProperty("n") int n, @JsonProperty("d") int d) {
      return Shape.of(n, d);
    }

    @JsonProperty("n")
    abstract int n();

    @JsonProperty("d")
    abstract int d();
  }

  private static final ObjectMapper MAPPER =
      new ObjectMapper().addMixIn(Shape.class, ShapeFields.class);

  private DraftJson() {}

  static String write(Draft.Parts parts) throws IOException {
    return MAPPER.writeValueAsString(parts);
  }

  static Draft.Parts read(String json) throws IOException {
    return MAPPER.readValue(json, Draft.Parts.class);
  }
}
