package org.wortbaum.internal.parser.evidence;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.parser.chart.Chart;

/** Gives each item of a chart its {@link Constituent}. For one thread. */
public final class Constituents {
  private final Language language;
  private final Chart chart;
  private final WordContext context;
  private final Blocking blocking;
  private final Touches touches = new Touches();
  private Constituent[] parts = new Constituent[0];
  private @Nullable Constituent lone;

  public Constituents(Language language, Chart chart) {
    this.language = language;
    this.chart = chart;
    context = new WordContext(language);
    blocking = new Blocking(context);
  }

  public WordContext context() {
    return context;
  }

  public Blocking blocking() {
    return blocking;
  }

  public Edge head(int item) {
    return context.lattice().edge(chart.head[item]);
  }

  public WordClass wordClass(int item) {
    return context.wordClass(head(item));
  }

  public Constituent at(int item) {
    return parts[item];
  }

  /** A stem outside any chart, which is valid until the next call. It lacks its use as a member. */
  public Constituent ofStem(Edge stem) {
    if (lone == null) {
      lone = new Constituent(stem);
    }
    open(lone, stem.start(), stem, stem.symbol(), true);
    countWord(lone);
    return lone;
  }

  /** Starts on an item, with no more look-ups than tell whether it may be built. */
  public Constituent open(int item, boolean isWord) {
    Edge head = head(item);
    if (item >= parts.length) {
      int known = parts.length;
      parts = Arrays.copyOf(parts, 2 * item + 32);
      for (int i = known; i < parts.length; i++) {
        parts[i] = new Constituent(head);
      }
    }
    open(parts[item], chart.start[item], head, chart.symbol[item], isWord);
    return parts[item];
  }

  private void open(Constituent part, int start, Edge head, int symbol, boolean isWord) {
    part.start = start;
    part.head = head;
    part.symbol = symbol;
    part.isWord = isWord;
    part.citation = isWord ? context.citation(start, head) : 0;
    part.listing = Listing.UNLISTED;
    part.settled = false;
    part.letters = context.word().fingerprint(start, head.end());
    part.counted = false;
    part.usage = 0;
    part.frequency = 0;
    part.blocked = false;
    if (isWord && part.isBuilt()) {
      part.listing = listing(part);
      part.settled =
          context.blindfold().trees() != Blindfold.Trees.NOT_BINDING
              && (part.listing == Listing.OVERRULED || isTaken(part));
    }
  }

  private int listing(Constituent part) {
    return part.isGuess() ? Listing.UNLISTED : context.listing(part.citation, part.head);
  }

  /** Whether a lexeme brings its own tree for the word that the item would build. */
  private boolean isTaken(Constituent part) {
    if (part.listing == Listing.SETTLED) {
      return blocking.hasOwnEdge(part);
    }
    return !part.isLeaf()
        && ((!part.isListed() && blocking.isFormOfLexeme(part))
            || (!part.isConverted()
                && !context.wordClass(part.head).capital()
                && part.citation != context.blindfold().unstated()
                && blocking.isParticiple(part)));
  }

  /** Completes the items that are part of an analysis. Their words are fetched all at once. */
  public void countAll() {
    WordTable usages = language.usages();
    int items = chart.ordered - 1;
    for (int i = 0; i < items; i++) {
      Constituent part = parts[chart.order[i]];
      if (part.isWord) {
        touches.keep(part.isBuilt() ? usages.touch(part.citation) : part.head.touchText());
      }
      if (mayBeFirstMember(part) && part.letters != part.citation) {
        touches.keep(usages.touch(part.letters));
      }
    }
    for (int i = 0; i < items; i++) {
      counted(chart.order[i]);
    }
  }

  private boolean mayBeFirstMember(Constituent part) {
    return part.end() < context.word().length() && (part.isWord || !part.isLeaf());
  }

  /** The item's constituent, completed with how its word is used. */
  public Constituent counted(int item) {
    Constituent part = parts[item];
    if (!part.counted) {
      part.counted = true;
      if (part.isWord) {
        countWord(part);
      }
      boolean same = part.letters == part.citation && part.frequency > 0;
      part.asFirstMember =
          mayBeFirstMember(part)
              ? Usage.asFirstMember(same ? part.usage : language.usage(part.letters))
              : 0;
    }
    return part;
  }

  private void countWord(Constituent part) {
    Edge head = part.head;
    if (!part.isBuilt()) {
      part.listing = listing(part);
    }
    Blindfold blindfold = context.blindfold();
    if (!context.isForgotten(part.citation)
        || blindfold.attested() == Blindfold.Attested.ALL
        || (blindfold.attested() == Blindfold.Attested.STEMS
            && blindfold.hidesStem(part.citation))) {
      boolean kept = part.citation == head.lemmaHash() && head.usage() != 0;
      part.usage = kept ? head.usage() : language.usage(part.citation);
    }
    boolean capital = context.wordClass(head).capital();
    int frequency = Usage.frequency(part.usage, capital);
    // The word list counts Weg under weg, and lacks Buche as it has buche.
    boolean shadowed = frequency <= 1 && part.isListed();
    part.frequency = shadowed ? Math.max(1, Usage.frequency(part.usage, !capital) - 2) : frequency;
    part.blocked =
        (part.isGuess() || part.isBuilt()) && !part.isListed() && blocking.hasOtherLemma(part);
  }
}
