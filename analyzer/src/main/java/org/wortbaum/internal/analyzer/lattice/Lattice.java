package org.wortbaum.internal.analyzer.lattice;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Shape;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.rules.Selection;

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

  private final Positions ends = new Positions();
  private int size;
  private int length;
  private boolean usersMorph;
  private Selection member = Selection.of(Selection.ANY);

  /** Makes this a single path of morphemes that fit anywhere, each one position long. */
  public void resetToPath(int morphemes) {
    reset(morphemes, Selection.of(Selection.ANY));
    Shape shape = null;
    for (int i = 0; i <= MAX_CONVERSIONS; i++) {
      shape = Shape.unconstrained(shape);
    }
    for (int i = 0; i < morphemes && shape != null; i++) {
      for (Edge view = add(i, i + 1, shape); view.shape.converted() != null; ) {
        view = convert(view, view.shape.converted());
      }
    }
  }

  void reset(int letters, Selection newMember) {
    forgetEdges();
    if (byEnd.length <= letters) {
      byEnd = new Edge[letters + 16];
      bySpan = new Edge[cell(0, byEnd.length)];
    }
    ends.reset(letters);
    size = 0;
    usersMorph = false;
    length = letters;
    member = newMember;
  }

  Edge add(int start, int end, Shape shape) {
    Edge edge = next(start, end, shape);
    edge.sameEnd = byEnd[end];
    byEnd[end] = edge;
    ends.add(end);
    return edge;
  }

  /** Lets {@link #listed} find the edge. */
  void list(Edge edge) {
    int cell = cell(edge.start, edge.end);
    edge.sameSpan = bySpan[cell];
    bySpan[cell] = edge;
    usersMorph |= edge.source == Source.USER;
  }

  private void forgetEdges() {
    for (int i = 0; i < size; i++) {
      bySpan[cell(edges[i].start, edges[i].end)] = null;
      byEnd[edges[i].end] = null;
    }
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
  Edge convert(Edge edge, Shape shape) {
    Edge view = next(edge.start, edge.end, shape);
    view.source = edge.source;
    view.lemma = edge.lemma;
    view.symbol = edge.symbol;
    view.conversions = edge.conversions + 1;
    edge.converted = view;
    return view;
  }

  private Edge next(int start, int end, Shape shape) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, 2 * size + 32);
      for (int i = size; i < edges.length; i++) {
        edges[i] = new Edge(i);
      }
    }
    Edge edge = edges[size++];
    edge.start = start;
    edge.end = end;
    edge.shape = shape;
    edge.conversions = 0;
    edge.dropped = false;
    edge.converted = null;
    edge.index = null;
    edge.usage = 0;
    edge.settled = false;
    edge.hasTree = false;
    edge.pattern = null;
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

  public boolean hasUsersMorph() {
    return usersMorph;
  }

  public int length() {
    return length;
  }

  /** The number of edges, converted views included. */
  public int size() {
    return size;
  }

  /** The analyzer numbers its edges from the last start to the first. */
  public Edge edge(int number) {
    return edges[number];
  }

  /** The first of the edges that end here; {@link Edge#sameEnd} gives the others. */
  public @Nullable Edge endingAt(int position) {
    return byEnd[position];
  }

  /** The next position after this one at which edges end, or {@link Positions#NONE}. */
  public int nextEnd(int position) {
    return ends.after(position);
  }

  /** What a constituent of several morphs asks of its left neighbour. */
  public Selection member() {
    return member;
  }
}
