package org.wortbaum.internal.parser.chart;

import static org.wortbaum.internal.parser.chart.Chart.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.grammar.RuleTable;

/**
 * CKY over a lattice. It fills the chart by end position, and for each end from the shortest span
 * to the longest, so that an item is complete before it is used. For one thread.
 */
public final class Cky {
  /**
   * Beyond this many arcs, only constituents that begin the word or are short are built. That keeps
   * {@code eiereiereier…} from taking cubic time; real words stay far below it.
   */
  public static final int ARC_BUDGET = 20_000;

  private static final int SHORT_SPAN = 12;

  private final Chart chart;
  private final Scorer scorer;
  private final RuleTable rules;
  private final int arcBudget;
  private Lattice lattice = new Lattice();

  /** For the current end: the first item of each start. */
  private int[] cells = new int[0];

  /** The starts that have an item. */
  private final BitSet starts = new BitSet();

  /** For each earlier end: the first item that may stand on the left. */
  private int[] lefts = new int[0];

  public Cky(Chart chart, Scorer scorer, int arcBudget) {
    this.chart = chart;
    this.scorer = scorer;
    this.rules = scorer.rules();
    this.arcBudget = arcBudget;
  }

  /** Builds the forest, and has it weighed. */
  public void parse(Lattice input) {
    lattice = input;
    int length = lattice.length();
    if (cells.length <= length) {
      cells = new int[2 * length + 1];
      lefts = new int[2 * length + 1];
      Arrays.fill(cells, NONE);
      Arrays.fill(lefts, NONE);
    }
    chart.clear();
    for (int end = 1; end <= length; end++) {
      for (Edge edge = lattice.endingAt(end); edge != null; edge = edge.sameEnd()) {
        if (!edge.isDropped()) {
          addLeaves(edge);
        }
      }
      for (int start = starts.length() - 1; start >= 0; start = starts.length() - 1) {
        complete(start, end);
        cells[start] = NONE;
        starts.clear(start);
      }
    }
    addGoal(length);
    Arrays.fill(lefts, 0, length + 1, NONE);
    chart.trim();
    scorer.weigh();
  }

  private void addLeaves(Edge edge) {

    Selection selection = edge.type().selects();
    boolean reached = edge.start() == 0;
    for (int left = lefts[edge.start()]; left != NONE && !reached; left = chart.next[left]) {
      reached = lattice.edge(chart.head[left]).type().meets(selection);
    }
    if (!reached) {
      return;
    }
    for (int i = 0, count = scorer.leafCount(edge); i < count; i++) {
      int item = newItem(edge.start(), edge, scorer.leafSymbol(edge, i));
      chart.addArc(item, NONE, NONE, NONE, scorer.leaf(edge, i, item));
    }
  }

  /** Converts the cell's items, in the order of their conversions, and joins each to its left. */
  private void complete(int start, int end) {
    for (int conversions = 0, deepest = 0; conversions <= deepest; conversions++) {
      for (int item = cells[start]; item != NONE; item = chart.next[item]) {
        Edge head = lattice.edge(chart.head[item]);
        deepest = Math.max(deepest, head.conversions());
        if (head.conversions() == conversions && chart.isBuilt(item)) {
          chart.order[chart.ordered++] = item;
          Edge converted = head.converted();
          if (converted != null && !converted.isDropped() && !selection(item).leans()) {
            deepest = Math.max(deepest, conversions + 1);
            apply(item, NONE, converted);
          }
          joinToLefts(item, head, end);
        }
      }
    }
    for (int item = cells[start], following; item != NONE; item = following) {
      following = chart.next[item];
      if (chart.isBuilt(item) && (start == 0 || !selection(item).leans())) {
        chart.next[item] = lefts[end];
        lefts[end] = item;
      }
    }
  }

  private void joinToLefts(int right, Edge head, int end) {
    Selection selection = selection(right);
    boolean inner = end < lattice.length() && (head.type().stems() & Selection.AFTER_LINKER) == 0;
    boolean crowded = chart.arcs > arcBudget;
    for (int left = lefts[chart.start[right]]; left != NONE; left = chart.next[left]) {
      int start = chart.start[left];
      Edge before = lattice.edge(chart.head[left]);
      if (before.type().meets(selection)
          && !(inner && before.isOnlyBase())
          && !(crowded && start > 0 && end - start > SHORT_SPAN)) {
        apply(left, right, head);
      }
    }
  }

  private void apply(int left, int right, Edge head) {
    int rightSymbol = right == NONE ? RuleTable.NONE : chart.symbol[right];
    for (int rule = rules.first(chart.symbol[left], rightSymbol);
        rule != RuleTable.NONE;
        rule = rules.next(rule)) {
      int parent = item(chart.start[left], scorer.head(rule, head), rules.parent(rule));
      double weight = scorer.step(rule, parent, left, right);
      if (weight != Scorer.NEVER) {
        chart.addArc(parent, rule, left, right, weight);
      }
    }
  }

  /** What an item asks of its left neighbour: a leaf has its own demands. */
  private Selection selection(int item) {
    Edge head = lattice.edge(chart.head[item]);
    return chart.start[item] == head.start() ? head.type().selects() : lattice.member();
  }

  private int item(int start, Edge head, int symbol) {
    for (int item = cells[start]; item != NONE; item = chart.next[item]) {
      if (chart.head[item] == head.number() && chart.symbol[item] == symbol) {
        return item;
      }
    }
    return newItem(start, head, symbol);
  }

  private int newItem(int start, Edge head, int symbol) {
    int item = chart.addItem(start, head.number(), symbol);
    chart.next[item] = cells[start];
    cells[start] = item;
    starts.set(start);
    scorer.open(item);
    return item;
  }

  private void addGoal(int length) {
    chart.goal = chart.addItem(0, NONE, NONE);
    for (int item = lefts[length]; item != NONE; item = chart.next[item]) {
      if (chart.start[item] == 0 && lattice.edge(chart.head[item]).type().endsWord()) {
        double weight = scorer.root(item);
        if (weight != Scorer.NEVER) {
          chart.addArc(chart.goal, NONE, item, NONE, weight);
        }
      }
    }
    chart.order[chart.ordered++] = chart.goal;
  }
}
