package org.wortbaum.internal.lucene.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.wortbaum.internal.lucene.graph.Synonyms.Detour;
import org.wortbaum.internal.lucene.parts.WordSplitter;

/**
 * Replaces each token by its parts. It holds the opening of a text back, to see whether the text is
 * short enough for a {@link Graph}; the rest flows through word by word.
 */
public final class WortbaumFilter extends TokenFilter {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);
  private final WordReader words;
  private final Graph graph;
  private final Synonyms synonyms;

  private boolean opened;
  private boolean flat;
  private List<Arc> arcs = List.of();
  private int emitted;
  private int position = -1;

  public WortbaumFilter(TokenStream input, WordSplitter splitter, Graph graph, Synonyms synonyms) {
    super(input);
    this.words = new WordReader(input, splitter);
    this.graph = graph;
    this.synonyms = synonyms;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (emitted == arcs.size()) {
      arcs = opened ? nextWord() : opening();
      opened = true;
      emitted = 0;
    }
    if (arcs.isEmpty()) {
      return false;
    }
    Arc arc = arcs.get(emitted++);
    emit(flat ? arc.flat() : arc);
    return true;
  }

  private List<Arc> opening() throws IOException {
    List<Arc> opening = new ArrayList<>();
    int count = 0;
    // Synonyms renumber the positions, and are for queries: these are read to their end.
    for (; !words.isAtEnd() && (count < graph.lookahead || !synonyms.isEmpty()); count++) {
      opening.addAll(nextWord());
    }
    flat = words.isAtEnd() ? !graph.suits(opening, count) : graph != Graph.ALWAYS;
    List<Detour> detours = synonyms.detours(opening);
    if (detours.isEmpty()) {
      return opening;
    }
    QueryGraph query = new QueryGraph(opening, detours);
    if (flat && detours.stream().allMatch(Detour::fitsOnePosition)) {
      return query.stacked();
    }
    flat = false;
    return query.pruned(/* withCompounds= */ count == 1 || graph == Graph.ALWAYS);
  }

  /** A long serial number has more paths than a query may have clauses, and so is never a graph. */
  private List<Arc> nextWord() throws IOException {
    List<Arc> word = words.next();
    return graph != Graph.ALWAYS || Arc.haveFewPaths(word)
        ? word
        : word.stream().map(Arc::flat).toList();
  }

  private void emit(Arc arc) {
    restoreState(arc.token());
    term.setEmpty().append(arc.term());
    if (arc.type() != null) {
      type.setType(arc.type());
    }
    offsets.setOffset(arc.start(), arc.end());
    increment.setPositionIncrement(arc.from() - position);
    length.setPositionLength(arc.width());
    position = arc.from();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    words.reset();
    opened = false;
    arcs = List.of();
    emitted = 0;
    position = -1;
  }
}
