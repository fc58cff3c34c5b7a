package org.orthant.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orthant.io.Limits;
import org.orthant.io.json.Json;

/**
 * A JSON object: one of Orthant's own files, or another program's with nested lists among its
 * fields. Nested lists that stand alone are read as a literal.
 */
final class JsonFormat implements InputFormat {
  private static final Pattern OBJECT =
      Pattern.compile("(?:\\s++|//.*+){0,100}+\\{\\s*+(?:[\"'}/]|\\w++\\s*+:)");
  private static final Pattern OWN = Pattern.compile("\"(?:orthant-\\w++/|entries\"|tensors\")");
  private static final Pattern NESTED_LIST =
      Pattern.compile("\"([^\"]{0,100}+)\"\\s*+:\\s*+\\[(?=\\s*+\\[)");

  @Override
  public boolean accepts(Content content) {
    return OBJECT.matcher(content.text()).lookingAt();
  }

  @Override
  public List<Source> read(Content content) {
    String text = content.text();
    List<Source> lists = OWN.matcher(text).find() ? List.of() : nestedLists(text);
    return lists.isEmpty()
        ? List.of(Source.loadedBy("", notes -> new Input.Saved(Json.read(text))))
        : lists;
  }

  private static List<Source> nestedLists(String text) {
    List<Source> lists = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (Matcher field = NESTED_LIST.matcher(text); field.find(); counted = field.end()) {
      line += (int) text.substring(counted, field.end()).chars().filter(c -> c == '\n').count();
      Cursor cursor = new Cursor(text, field.end(), line);
      lists.add(Source.of(field.group(1), () -> ListLiteral.parse(cursor, "[")));
      Limits.require(lists.size(), Inputs.MAX_SOURCES, "The number of arrays");
    }
    return lists;
  }
}
