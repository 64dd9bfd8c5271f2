package org.wortbaum.internal.families.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An {@code old>new} of the analyzer's stem rules, made to run backwards too. The inverse swaps the
 * letters and groups of the two sides: {@code e([lr])>$1} becomes {@code ([lr])>e$1}. So {@code
 * old} must consist of letters, groups and look-behinds; any other edit only runs forwards.
 */
final class StemEdit implements StringRelation {
  private static final String GROUP = "\\((?:[^()]|\\([^()]*\\))*\\)";
  private static final Pattern OLD_PART = Pattern.compile("\\p{L}|" + GROUP);
  private static final Pattern NEW_PART = Pattern.compile("\\$(\\d)|.");

  private record Replacement(Pattern pattern, String letters, String template) {
    List<String> apply(String text) {
      // Most strings lack the letters, and a regular expression is slow to see it.
      if (!text.contains(letters)) {
        return List.of();
      }
      Matcher matcher = pattern.matcher(text);
      if (!matcher.find()) {
        return List.of();
      }
      StringBuilder result = new StringBuilder();
      matcher.appendReplacement(result, template);
      return List.of(result.toString());
    }
  }

  private final Replacement edit;
  private final StringRelation plainInverse;
  private final @Nullable Replacement inverse;

  StemEdit(String text) {
    String old = text.substring(0, text.lastIndexOf('>'));
    String replacement = text.substring(old.length() + 1);
    edit = new Replacement(Pattern.compile("(?:" + old + ")$"), "", replacement);
    List<String> groups = new ArrayList<>();
    StringBuilder template = new StringBuilder();
    for (Matcher part = OLD_PART.matcher(old); part.find(); ) {
      if (!part.group().startsWith("(")) {
        template.append(part.group());
      } else if (!part.group().startsWith("(?")) {
        groups.add(part.group().substring(1));
        template.append("${g").append(groups.size()).append('}');
      }
    }
    plainInverse = new Transformations.Ending(template.toString(), replacement);
    inverse = groups.isEmpty() ? null : inverse(replacement, groups, template.toString());
  }

  /** A plain edit needs no regular expression. */
  static StringRelation of(String text) {
    int arrow = text.lastIndexOf('>');
    return text.substring(0, arrow).chars().allMatch(Character::isLetter)
        ? new Transformations.Ending(text.substring(0, arrow), text.substring(arrow + 1))
        : new StemEdit(text);
  }

  private static @Nullable Replacement inverse(String from, List<String> groups, String template) {
    StringBuilder pattern = new StringBuilder();
    Set<String> seen = new HashSet<>();
    for (Matcher part = NEW_PART.matcher(from); part.find(); ) {
      String number = part.group(1);
      if (number == null) {
        pattern.append(Pattern.quote(part.group()));
      } else if (seen.add(number)) {
        pattern.append("(?<g" + number + ">" + groups.get(Integer.parseInt(number) - 1));
      } else {
        pattern.append("\\k<g" + number + ">");
      }
    }
    return seen.size() < groups.size()
        ? null
        : new Replacement(Pattern.compile(pattern + "$"), from.replaceAll("\\$.*", ""), template);
  }

  @Override
  public List<String> forward(String text) {
    return edit.apply(text);
  }

  @Override
  public List<String> backward(String text) {
    List<String> source = inverse == null ? plainInverse.backward(text) : inverse.apply(text);
    return source.isEmpty() || forward(source.get(0)).contains(text) ? source : List.of();
  }
}
