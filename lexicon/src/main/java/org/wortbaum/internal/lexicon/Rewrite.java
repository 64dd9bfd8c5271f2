package org.wortbaum.internal.lexicon;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ordered rules about the end of a stem, of which the first that fits applies. */
final class Rewrite {
  private record Rule(Pattern end, List<String> results) {}

  private final List<Rule> rules = new ArrayList<>();

  static Pattern atEnd(String pattern) {
    return Pattern.compile("(?:" + pattern + ")$");
  }

  /** Adds a rule; throws if the pattern is none or a result names a group that it lacks. */
  void add(String pattern, List<String> results) {
    Pattern end = atEnd(pattern);
    Matcher anything = Pattern.compile("|" + end.pattern()).matcher("");
    results.forEach(anything::replaceFirst);
    rules.add(new Rule(end, results.stream().map(text -> text.equals("0") ? "" : text).toList()));
  }

  /** The stem with its end replaced, in each variant; the stem itself if no rule fits. */
  List<String> change(String stem) {
    for (Rule rule : rules) {
      Matcher matcher = rule.end().matcher(stem);
      if (matcher.find()) {
        return rule.results().stream().map(matcher::replaceFirst).toList();
      }
    }
    return List.of(stem);
  }

  /** What comes between the stem and its ending, in each variant. */
  List<String> join(String stem) {
    for (Rule rule : rules) {
      if (rule.end().matcher(stem).find()) {
        return rule.results();
      }
    }
    return List.of("");
  }
}
