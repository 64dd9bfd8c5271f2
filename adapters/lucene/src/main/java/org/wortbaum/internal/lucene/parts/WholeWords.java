package org.wortbaum.internal.lucene.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.lucene.FirstReadings;
import org.wortbaum.internal.lucene.lists.WordFile;

/**
 * The compounds that a user wants undivided, in every form and inside longer words.
 *
 * @param lemmas each one's lemma, by its spellings in lower case
 */
public record WholeWords(Map<String, String> lemmas) {
  public static final WholeWords NONE = new WholeWords(Map.of());

  public static WholeWords of(WordFile file, Wortbaum parser) {
    Map<String, String> lemmas = new HashMap<>();
    for (String word : file.words()) {
      String lemma =
          FirstReadings.of(parser, word, 1).stream()
              .map(it -> it.analysis().lemma())
              .findFirst()
              .orElse(word);
      lemmas.put(lower(word), lemma);
      lemmas.put(lower(lemma), lemma);
    }
    return new WholeWords(lemmas);
  }

  /**
   * Makes one leaf of each run of leaves that spells such a word. It need not be a node: {@code
   * Handschuh} stays whole even in {@code Hand + (Schuh + Fach)}.
   */
  List<LeafRange> close(String word, List<LeafRange> tree) {
    if (lemmas.isEmpty() || tree.isEmpty()) {
      return tree;
    }
    List<LeafRange> spans = tree;
    for (int from = 0; from < spans.get(0).to(); from++) {
      for (int to = spans.get(0).to(); to > from + 1; to--) {
        Node whole = spelled(word, spans, from, to);
        if (whole != null) {
          spans = merge(spans, new LeafRange(whole, from, to));
          break;
        }
      }
    }
    return spans;
  }

  private @Nullable Node spelled(String word, List<LeafRange> spans, int from, int to) {
    Node first = leaf(spans, from);
    Node last = leaf(spans, to - 1);
    List<String> spellings = new ArrayList<>();
    for (LeafRange span : spans) {
      if (span.from() == from && span.to() == to) {
        spellings.add(span.node().lemma());
      }
    }
    spellings.add(word.substring(first.start(), last.end()));
    spellings.add(word.substring(first.start(), last.start()) + last.lemma());
    for (String spelling : spellings) {
      String lemma = lemmas.get(lower(spelling));
      if (lemma != null) {
        return new Node(last.label(), lemma, first.start(), last.end(), Formation.NONE, List.of());
      }
    }
    return null;
  }

  private static Node leaf(List<LeafRange> spans, int position) {
    return spans.stream()
        .filter(span -> span.from() == position && span.node().children().isEmpty())
        .findFirst()
        .orElseThrow()
        .node();
  }

  /** Drops what lies in the new leaf or crosses it, and moves up what follows. */
  private static List<LeafRange> merge(List<LeafRange> spans, LeafRange whole) {
    int saved = whole.to() - whole.from() - 1;
    List<LeafRange> merged = new ArrayList<>();
    List<LeafRange> after = new ArrayList<>();
    for (LeafRange span : spans) {
      if (span.to() <= whole.from()) {
        merged.add(span);
      } else if (span.from() >= whole.to()) {
        after.add(new LeafRange(span.node(), span.from() - saved, span.to() - saved));
      } else if (span.from() <= whole.from() && span.to() >= whole.to()) {
        merged.add(new LeafRange(span.node(), span.from(), span.to() - saved));
      }
    }
    merged.add(new LeafRange(whole.node(), whole.from(), whole.from() + 1));
    merged.addAll(after);
    return merged;
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
