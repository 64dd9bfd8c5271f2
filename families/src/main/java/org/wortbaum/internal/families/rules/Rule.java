package org.wortbaum.internal.families.rules;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A derivation rule: how words of one class make words of another. */
public final class Rule {
  private static final Pattern PREFIXES = Pattern.compile("(prefix|particle)\\([^()]*\\)");

  public final int index;
  public final RuleClass base;
  public final RuleClass result;
  public final StringRelation transformation;

  /** Whether the analyzer has its affix, so that a word's tree can show it. */
  public final boolean analyzed;

  private final Facts facts;

  /** What the rule's line says beside the classes. */
  record Facts(String text, int level, String relation, int minLength) {}

  Rule(
      int index,
      RuleClass base,
      RuleClass result,
      StringRelation transformation,
      boolean analyzed,
      Facts facts) {
    this.index = index;
    this.base = base;
    this.result = result;
    this.transformation = transformation;
    this.analyzed = analyzed;
    this.facts = facts;
  }

  /** Such as {@code V→Nf suffix(ung)}. */
  public String name() {
    return base + "→" + result + " " + facts.text();
  }

  /** Likewise, but of a choice of prefixes only the one that the link has. */
  public String name(Link link) {
    int length = link.derived().lemma().length() - link.base().lemma().length();
    Matcher choice = PREFIXES.matcher(facts.text());
    return choice.matches() && length > 0
        ? base
            + "→"
            + result
            + " "
            + choice.group(1)
            + "("
            + link.derived().letters().substring(0, length)
            + ")"
        : name();
  }

  /** From 1, less reliable, to 3, very reliable. */
  public int level() {
    return facts.level();
  }

  /** What the result means in terms of the base; may be empty. */
  public String relation() {
    return facts.relation();
  }

  /** The letters of what the rule makes of a word. */
  public List<String> results(ClassedLemma word) {
    return base.admits(word) && isLongEnough(word.lemma())
        ? transformation.forward(word.letters())
        : List.of();
  }

  public boolean isLongEnough(String baseLemma) {
    return baseLemma.length() >= facts.minLength();
  }
}
