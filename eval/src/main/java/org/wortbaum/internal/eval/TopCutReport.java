package org.wortbaum.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Node;

/** Counts the right top cuts of a file, in all and by group. A word without a tree is wrong. */
public final class TopCutReport {
  private final Map<String, Tally> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final List<String> errors = new ArrayList<>();
  private Tally all = Tally.NONE;

  public void add(TopCut gold, @Nullable Node tree) {
    boolean right = tree != null && gold.agreesWith(tree);
    all = all.plus(right);
    groups.put(gold.group(), groups.getOrDefault(gold.group(), Tally.NONE).plus(right));
    if (!right) {
      errors.add(gold.describeError(tree));
    }
  }

  /** A line for each wrong row, in the file's order. */
  public List<String> errors() {
    return List.copyOf(errors);
  }

  public String table() {
    StringBuilder out = new StringBuilder();
    groups.forEach((group, tally) -> out.append(line(group, tally)));
    return out.append(line("all", all)).toString();
  }

  private static String line(String group, Tally tally) {
    return String.format(
        Locale.ROOT,
        "%-20s %6s %%  %d of %d\n",
        group,
        EvalbReport.round(tally.percent()),
        tally.right(),
        tally.total());
  }
}
