package org.orthant.io.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.orthant.algebra.PartialTensor;
import org.orthant.problem.InputException;

/**
 * A text of samples.txt with what it must give.
 *
 * @param expected n, d and the entries; or "refused: " and a part of the message
 */
record Sample(String name, String expected, String text) {
  private static final String REFUSED = "refused: ";

  /** Most samples spell this one matrix. */
  private static final String USUAL = "3 2 3/2 -1 1/4 2000 0 3";

  static List<Sample> all() throws IOException {
    try (InputStream stream = Sample.class.getResourceAsStream("samples.txt")) {
      String file = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(file.split("(?m)^=== ", -1)).skip(1).map(Sample::parse).toList();
    }
  }

  private static Sample parse(String section) {
    String[] parts = section.split("\\R", 2);
    String[] head = parts[0].split(" -> ", 2);
    return new Sample(
        head[0],
        head.length > 1 ? head[1] : USUAL,
        parts[1].replace("<TAB>", "\t").replace("<NBSP>", "\u00a0"));
  }

  static PartialTensor usual() {
    return new Sample("", USUAL, "").tensor();
  }

  /** The one tensor among these sources. */
  static Input.Tensor only(List<Source> sources) {
    if (sources.size() != 1) {
      throw new InputException("several: " + Inputs.labels(sources));
    }
    return (Input.Tensor) sources.get(0).load();
  }

  boolean isRefused() {
    return expected.startsWith(REFUSED);
  }

  String message() {
    return expected.substring(REFUSED.length());
  }

  PartialTensor tensor() {
    String[] parts = expected.split(" ", 3);
    return PartialTensor.parse(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), parts[2]);
  }

  @Override
  public String toString() {
    return name;
  }
}
