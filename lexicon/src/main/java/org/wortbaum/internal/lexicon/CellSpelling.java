package org.wortbaum.internal.lexicon;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a cell is spelled: prefix, the name of a stem, the name of a join, suffix. A template without
 * a stem is a suppletive form, held in {@code suffix}.
 */
record CellSpelling(String prefix, String stem, String join, String suffix) {
  private static final Pattern SYNTAX =
      Pattern.compile("(?:([^{}<>]*)\\{([^{}]+)\\}(?:<([^<>]+)>)?)?([^{}<>]*)");

  static CellSpelling parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("expected prefix{stem}<join>suffix, found '" + text + "'");
    }
    return new CellSpelling(group(parts, 1), group(parts, 2), group(parts, 3), group(parts, 4));
  }

  private static String group(Matcher parts, int number) {
    return Objects.requireNonNullElse(parts.group(number), "");
  }
}
