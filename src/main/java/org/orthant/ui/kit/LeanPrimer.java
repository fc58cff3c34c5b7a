package org.orthant.ui.kit;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.css.Stylesheet;
import org.orthant.io.Resources;

/**
 * AtlantaFX's Primer themes without their rules for controls that Orthant does not use. JavaFX
 * tries every rule on every new node, so the window opens sooner. The build writes them.
 */
public final class LeanPrimer {
  /** To use one of these, take it off the list. Every test of the window looks for them. */
  private static final String UNUSED =
      """
      accordion bar-chart bb-code bg-.* border-.* breadcrumbs calendar
      caption-menu-item card chart chart-.* classic color-.* custom-color-dialog date-picker.*
      default-color.* elevated-.* html-editor.* interactive message modal-.* notification
      pagination password-field progress-indicator radio-button ring-progress-indicator
      split-menu-button tile-base title-[1-4] titled-pane toggle-switch tool-bar tree-.*
      .*-legend-symbol stacked-bar-chart
      """;

  private LeanPrimer() {}

  /** Writes both themes beside this class, under the folder of classes that is the argument. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0], LeanPrimer.class.getPackageName().replace('.', '/'));
    for (boolean dark : List.of(false, true)) {
      Path text = folder.resolve("primer.css");
      Files.writeString(text, trim(Resources.text(PrimerLight.class, whole(dark))));
      Stylesheet.convertToBinary(text.toFile(), folder.resolve(name(dark)).toFile());
      Files.delete(text);
    }
  }

  /** The theme's address. After a build without Maven it is the whole theme's. */
  static String stylesheet(boolean dark) {
    URL lean = LeanPrimer.class.getResource(name(dark));
    return lean == null ? whole(dark) : lean.toExternalForm();
  }

  private static String name(boolean dark) {
    return dark ? "primer-dark.bss" : "primer-light.bss";
  }

  private static String whole(boolean dark) {
    return (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
  }

  /** Matches the style classes whose rules are left out. */
  public static Pattern leftOut() {
    return Pattern.compile(UNUSED.strip().replaceAll("\\s+", "|"));
  }

  /** Primer has plain rules only: no nesting, no at-rule, and no brace within a value. */
  static String trim(String css) {
    Pattern leftOut = leftOut();
    return Pattern.compile("([^{}]+)(\\{[^{}]*})")
        .matcher(css.replaceAll("(?s)/\\*.*?\\*/", ""))
        .results()
        .map(rule -> trim(rule, leftOut))
        .collect(Collectors.joining());
  }

  private static String trim(MatchResult rule, Pattern leftOut) {
    Pattern styleClass = Pattern.compile("\\.([\\w-]+)");
    String selectors =
        Arrays.stream(rule.group(1).split(","))
            .map(String::strip)
            .filter(
                selector ->
                    styleClass
                        .matcher(selector)
                        .results()
                        .noneMatch(name -> leftOut.matcher(name.group(1)).matches()))
            .collect(Collectors.joining(", "));
    return selectors.isEmpty() ? "" : selectors + " " + rule.group(2) + "\n";
  }
}
