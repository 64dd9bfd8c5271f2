package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.rules.WordClass;

/** All flat segmentations of a word, as edges between its letters. For one thread. */
public final class Lattice {
  /** How many conversions a morpheme and what it heads may go through in a given segmentation. */
  public static final int MAX_CONVERSIONS = 4;

  private Edge[] edges = new Edge[0];
  private @Nullable Edge[] byEnd = new Edge[0];

  /**
   * By start and end: the first of a lexicon's edges. Only the cells of this word's edges are set.
   */
  private @Nullable Edge[] bySpan = new Edge[0];

  private int size;
  private int length;
  private Selection member = Selection.of(Selection.ANY);

  /** Makes this a single path of morphemes that fit anywhere, each one position long. */
  public void resetToPath(int morphemes) {
    reset(morphemes, Selection.of(Selection.ANY));
    MorphType type = null;
    for (int i = 0; i <= MAX_CONVERSIONS; i++) {
      type = MorphType.unconstrained(type);
    }
    for (int i = 0; i < morphemes && type != null; i++) {
      for (Edge view = add(i, i + 1, type); view.type.converted() != null; ) {
        view = convert(view, view.type.converted());
      }
    }
  }

  void reset(int letters, Selection newMember) {
    forgetSpans();
    Arrays.fill(byEnd, 0, Math.min(byEnd.length, length + 1), null);
    if (byEnd.length <= letters) {
      byEnd = new Edge[letters + 16];
      bySpan = new Edge[cell(0, byEnd.length)];
    }
    size = 0;
    length = letters;
    member = newMember;
  }

  Edge add(int start, int end, MorphType type) {
    Edge edge = next(start, end, type);
    edge.sameEnd = byEnd[end];
    byEnd[end] = edge;
    return edge;
  }

  /** Lets {@link #listed} find the edge. */
  void list(Edge edge) {
    int cell = cell(edge.start, edge.end);
    edge.sameSpan = bySpan[cell];
    bySpan[cell] = edge;
  }

  private void forgetSpans() {
    for (int i = 0; i < size; i++) {
      bySpan[cell(edges[i].start, edges[i].end)] = null;
    }
  }

  private static int cell(int start, int end) {
    return end * (end - 1) / 2 + start;
  }

  /**
   * The first of the edges over these letters that a lexicon has; {@link Edge#sameSpan} gives the
   * others.
   */
  public @Nullable Edge listed(int start, int end) {
    return bySpan[cell(start, end)];
  }

  /** Adds the view of an edge after a conversion. */
  Edge convert(Edge edge, MorphType type) {
    Edge view = next(edge.start, edge.end, type);
    view.source = edge.source;
    view.lemma = edge.lemma;
    view.symbol = edge.symbol;
    view.conversions = edge.conversions + 1;
    edge.converted = view;
    return view;
  }

  /**
   * The view of an edge as the end of a word that a prefix has put into another class. It lies on
   * no path.
   */
  public Edge recast(Edge edge, WordClass wordClass) {
    Edge last = edge;
    for (Edge view = edge.recast; view != null; view = view.recast) {
      if (view.type.classes() == wordClass.bit()) {
        return view;
      }
      last = view;
    }
    Edge view = next(edge.start, edge.end, edge.type.asWordOf(wordClass));
    view.source = edge.source;
    view.lemma = edge.lemma;
    view.symbol = edge.symbol;
    view.citation = edge.citation;
    view.citationLength = edge.citationLength;
    last.recast = view;
    return view;
  }

  private Edge next(int start, int end, MorphType type) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, 2 * size + 32);
      for (int i = size; i < edges.length; i++) {
        edges[i] = new Edge(i);
      }
    }
    Edge edge = edges[size++];
    edge.place(start, end, type);
    return edge;
  }

  /** Takes the edges that fail the test off every path. */
  public void retain(Predicate<Edge> test) {
    forgetSpans();
    for (int end = 1; end <= length; end++) {
      Edge edge = byEnd[end];
      Edge last = null;
      byEnd[end] = null;
      for (; edge != null; edge = edge.sameEnd) {
        if (test.test(edge)) {
          if (last == null) {
            byEnd[end] = edge;
          } else {
            last.sameEnd = edge;
          }
          last = edge;
          if (edge.index != null) {
            list(edge);
          }
        }
      }
      if (last != null) {
        last.sameEnd = null;
      }
    }
  }

  /** Takes back what the {@link Beam} has dropped, and returns whether there was anything. */
  public boolean restoreDropped() {
    boolean any = false;
    for (int i = 0; i < size; i++) {
      any |= edges[i].dropped;
      edges[i].dropped = false;
    }
    return any;
  }

  public int length() {
    return length;
  }

  /** The number of edges, converted views included. */
  public int size() {
    return size;
  }

  public Edge edge(int number) {
    return edges[number];
  }

  /** The first of the edges that end here; {@link Edge#sameEnd} gives the others. */
  public @Nullable Edge endingAt(int position) {
    return byEnd[position];
  }

  /** What a constituent of several morphs asks of its left neighbour. */
  public Selection member() {
    return member;
  }
}
