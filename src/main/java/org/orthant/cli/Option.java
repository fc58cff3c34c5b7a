package org.orthant.cli;

import org.orthant.problem.Keyword;

/** Every option of every command. */
enum Option implements Keyword {
  JSON("", "Print the result as JSON, and nothing else."),
  FORMAT(
      "FORMAT",
      "Print the evidence as latex, matlab, numpy or csv,\nor the whole run as html-report or latex-report."),
  METHOD("METHOD", "auto (the default), hierarchy, or for cp classical."),
  ORDER("K", "The order of the relaxation."),
  MAX_ORDER("K", "Stop undecided after this order of the relaxation."),
  TIME_LIMIT("SECONDS", "Stop undecided after this long; inf sets no limit."),
  SEED("N", "Fixes the generic choices (default 1)."),
  ARRAY(
      "NAME",
      "The variable, sheet or table to read, by name or\nposition, where the file holds several."),
  PROGRESS("", "Tell each step on standard error.");

  private final String label;
  private final String description;

  Option(String label, String description) {
    this.label = label;
    this.description = description;
  }

  String flag() {
    return "--" + keyword();
  }

  boolean isSwitch() {
    return label.isEmpty();
  }

  String synopsis() {
    return (flag() + " " + label).strip();
  }

  String description() {
    return description;
  }
}
