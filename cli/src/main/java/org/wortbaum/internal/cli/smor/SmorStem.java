package org.wortbaum.internal.cli.smor;

import java.util.List;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.treebank.Labels;

/** What SMOR writes before a word's class: {@code vermitteln<V>ung<NN><SUFF>Gespräch}. */
public final class SmorStem {
  private final SmorTags tags;
  private final StringBuilder out = new StringBuilder();

  /** Where the typed word goes on after its last hyphen. */
  private final int from;

  private SmorStem(SmorTags tags, int from) {
    this.tags = tags;
    this.from = from;
  }

  public static String of(String word, Analysis analysis, SmorTags tags) {
    int hyphenated = hyphenated(analysis.lemma());
    SmorStem stem = new SmorStem(tags, hyphenated == 0 ? 0 : word.lastIndexOf('-') + 1);
    stem.out.append(truncated(analysis.lemma()));
    if (hyphenated < analysis.lemma().length()) {
      stem.add(analysis.tree(), true);
    }
    return stem.out.toString();
  }

  /** How much of the lemma stands before its last hyphen, with that. */
  static int hyphenated(String lemma) {
    return lemma.startsWith("-") ? 0 : lemma.lastIndexOf('-') + 1;
  }

  /** SMOR leaves what precedes a hyphen unanalysed. */
  static String truncated(String lemma) {
    StringBuilder text = new StringBuilder();
    for (String part : lemma.substring(0, hyphenated(lemma)).split("(?<=-)", -1)) {
      if (!part.isEmpty()) {
        text.append('{').append(escape(part.substring(0, part.length() - 1))).append("}-<TRUNC>");
      }
    }
    return text.toString();
  }

  /** A backslash quotes the characters that SFST reads as syntax. */
  static String escape(String text) {
    return Escapes.line(text.replace("\\", "\\\\").replace("<", "\\<").replace(">", "\\>"));
  }

  /** Whether SMOR's lexicon has the word whole, as its rules would not spell it. */
  static boolean isListed(Node node) {
    List<Node> parts = node.children();
    if (parts.isEmpty()) {
      return true;
    }
    Node head = parts.get(parts.size() - 1);
    boolean isVerb = node.label().equals("V");
    return switch (node.process()) {
      // Das Lesen and gelesen, but not Gang
      case CONVERSION -> !isParticiple(node) && !node.lemma().equalsIgnoreCase(head.lemma());
      // Energie, which has no base; reinigen, whose suffix is cited without its ending
      case SUFFIXATION ->
          parts.get(0).label().equals(Labels.FORMATIVE)
              || (isVerb && !node.lemma().endsWith(head.lemma()));
      case CIRCUMFIXATION -> true;
      // übersetzen; Gespräch and Biologe, which do not end in a word
      default ->
          (isVerb && parts.get(0).label().equals(Labels.PREFIX))
              || !head.label().equals(node.label());
    };
  }

  static boolean isParticiple(Node node) {
    return node.process() == Formation.CONVERSION
        && node.label().equals("Adj")
        && node.children().get(0).label().equals("V");
  }

  /** The head has no tag of its own: the word's class follows it. */
  private void add(Node node, boolean isHead) {
    if ((from > 0 && node.end() <= from) || node.label().equals(Labels.LINKER)) {
      return;
    }
    String category = isHead ? "" : tags.ofLabel(node.label());
    List<Node> parts = node.children();
    if (isListed(node)) {
      String lemma = node.lemma();
      out.append(escape(from > 0 ? lemma.substring(lemma.lastIndexOf('-') + 1) : lemma))
          .append(category);
    } else if (node.process() == Formation.CONVERSION) {
      add(parts.get(0), false);
      if (isParticiple(node)) {
        out.append(node.lemma().endsWith("nd") ? "<PPres>" : "<PPast>");
      }
      out.append(category).append("<SUFF>");
    } else {
      parts.subList(0, parts.size() - 1).forEach(part -> add(part, false));
      Node last = parts.get(parts.size() - 1);
      if (node.process() == Formation.SUFFIXATION) {
        out.append(escape(last.lemma())).append(category).append("<SUFF>");
      } else {
        add(last, isHead);
      }
    }
  }
}
