package org.wortbaum.internal.lucene.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Reading;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.lucene.FirstReadings;
import org.wortbaum.internal.lucene.Memory;

/** Lays a word's tree out as a token graph: a position for each leaf, and an arc for each node. */
public final class Decompounder implements WordSplitter {
  private static final Memory<List<Part>> RECENT = new Memory<>(50_000, new PartPacking());

  /** How parts are spelled. */
  public enum Terms {
    LEMMA,
    SURFACE
  }

  private final Wortbaum parser;
  private final Terms terms;
  private final boolean keepOriginal;
  private final WholeWords wholeWords;
  private final @Nullable Rivals rivals;
  private final Memory<List<Part>>.Share recent = RECENT.share();

  public Decompounder(
      Wortbaum parser,
      Terms terms,
      boolean keepOriginal,
      WholeWords wholeWords,
      @Nullable Rivals rivals) {
    this.parser = parser;
    this.terms = terms;
    this.keepOriginal = keepOriginal;
    this.wholeWords = wholeWords;
    this.rivals = rivals;
  }

  @Override
  public List<Part> parts(String token) {
    return token.length() <= FirstReadings.MAX_WORD_LENGTH
        ? recent.get(token, this::layOut)
        : List.of();
  }

  private List<Part> layOut(String word) {
    List<Reading> readings =
        FirstReadings.isWord(word) ? FirstReadings.of(parser, word, 1) : List.of();
    if (readings.isEmpty()) {
      return List.of();
    }
    Reading first = readings.get(0);
    Analysis analysis = first.analysis();
    List<LeafRange> spans = wholeWords.close(word, LeafRange.of(word, analysis.tree()));
    if (spans.isEmpty()) {
      return List.of();
    }
    int leaves = spans.get(0).to();

    // Lucene wants one offset for all arcs that leave a position, and one for all that reach it.
    int[] starts = new int[leaves];
    int[] ends = new int[leaves + 1];
    Arrays.fill(starts, 1, leaves, word.length());
    ends[leaves] = word.length();
    for (LeafRange span : spans) {
      starts[span.from()] = Math.min(starts[span.from()], span.node().start());
      ends[span.to()] = Math.max(ends[span.to()], span.node().end());
    }

    boolean unknown = leaves == 1 && analysis.guessed();
    List<Part> parts = new ArrayList<>();
    if (keepOriginal) {
      parts.add(new Part(word, analysis.tree().label(), 0, leaves, 0, word.length(), false));
      if (unknown && !isTrusted(analysis.lemma(), word)) {
        for (String lemma : asName(word)) {
          parts.add(new Part(lemma, analysis.tree().label(), 0, 1, 0, word.length(), false));
        }
        return parts;
      }
    }
    for (LeafRange span : spans) {
      boolean undivided = leaves > 1 && span.to() - span.from() == leaves;
      if (keepOriginal || !undivided) {
        int start = starts[span.from()];
        int end = ends[span.to()];
        String term = terms == Terms.LEMMA ? span.node().lemma() : word.substring(start, end);
        new Part(term, span.node().label(), span.from(), span.to(), start, end, false)
            .addOnce(parts);
      }
    }
    if (rivals != null && !unknown) {
      LeafRange head = spans.get(spans.size() - 1);
      int start = starts[head.from()];
      for (String lemma : rivals.of(word, first, start, head.node())) {
        new Part(lemma, head.node().label(), head.from(), leaves, start, word.length(), true)
            .addOnce(parts);
      }
    }
    return parts;
  }

  /** A query in lower case may mean the name that a document has with its capital. */
  private List<String> asName(String word) {
    if (!Character.isLowerCase(word.charAt(0)) || !word.endsWith("s")) {
      return List.of();
    }
    String name = Character.toUpperCase(word.charAt(0)) + word.substring(1);
    return FirstReadings.of(parser, name, 1).stream()
        .map(reading -> reading.analysis().lemma())
        .filter(lemma -> isTrusted(lemma, word))
        .toList();
  }

  /**
   * An unknown word may be a typo, and the engines search fuzzily only for a term that has its
   * position to itself. So a guessed lemma is trusted only where it takes off the {@code -s} that
   * names and loans have: {@code Hoodies}.
   */
  private static boolean isTrusted(String lemma, String word) {
    return word.equalsIgnoreCase(lemma + "s");
  }
}
