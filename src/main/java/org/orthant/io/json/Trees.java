package org.orthant.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthant.io.Limits;
import org.orthant.problem.InputException;

/**
 * Parses JSON into maps, lists, booleans and strings. A number stays the text it was written as, so
 * that it can be read exactly. Jackson's own trees would round it, and are slow to start.
 */
final class Trees {
  /** Stands for null. In an object that is read, a null field is left out. */
  static final Object NULL = Optional.empty();

  /**
   * A certificate lists n exponents for every term, so a result may hold many more values than a
   * tensor.
   */
  private static final int MAX_VALUES = 8_000_000;

  /** Texts this short repeat often, and are stored once. */
  private static final int SHARED_LENGTH = 3;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNumberLength(Limits.FILE_BYTES).build())
          .build();

  private final JsonParser parser;
  private final Map<String, String> shared = new HashMap<>();
  private int values;

  private Trees(JsonParser parser) {
    this.parser = parser;
  }

  static Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new InputException("The file is empty.");
      }
      Object root = new Trees(parser).value(0);
      if (parser.nextToken() != null) {
        throw new InputException(
            "More text follows the end of the JSON" + place(parser.currentTokenLocation()) + ".");
      }
      return root;
    } catch (JsonEOFException e) {
      throw new InputException(
          "The JSON ends too soon: the file is incomplete, or a bracket is not closed.", e);
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().split(" \\((?:for|start marker|from) |: enable |\n", 2)[0];
      throw new InputException(
          "This is not valid JSON" + place(e.getLocation()) + ". " + cause + ".", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String place(@Nullable JsonLocation location) {
    return location == null
        ? ""
        : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  private Object value(int depth) throws IOException {
    Limits.require(depth, Limits.NESTING, "The depth of nested brackets");
    Limits.require(++values, MAX_VALUES, "The number of JSON values");
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> NULL;
      default -> {
        String text = parser.getText();
        yield text.length() > SHARED_LENGTH ? text : shared.computeIfAbsent(text, same -> same);
      }
    };
  }

  private Map<String, Object> object(int depth) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        fields.put(name, value(depth + 1));
      }
    }
    return fields;
  }

  private List<Object> array(int depth) throws IOException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(depth + 1));
    }
    return List.copyOf(items);
  }
}
