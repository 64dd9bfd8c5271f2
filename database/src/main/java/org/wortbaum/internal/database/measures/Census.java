package org.wortbaum.internal.database.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wortbaum.Formation;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.database.lemmas.TreeShape;

/**
 * Sums over the entries of a table, for each lexeme and affix. With a weight of one for each entry
 * the sums count types, and with a corpus's counts they count tokens. Immutable.
 */
final class Census {
  /** The sums over the entries whose top step adds one affix. */
  static final class AffixSums {
    double weight;

    /** How many of the entries have the weight one. */
    int singles;

    final List<Integer> entries = new ArrayList<>();
  }

  private final LemmaTable table;
  private final double[] families;
  private final double[] lefts;
  private final double[] rights;
  private final Map<AffixKey, AffixSums> affixes = new HashMap<>();

  /** The function gives each entry's weight. */
  Census(LemmaTable table, IntToDoubleFunction weights) {
    this.table = table;
    families = new double[table.size()];
    lefts = new double[table.size()];
    rights = new double[table.size()];
    int[] lexemes = IntStream.range(0, table.size()).map(table::lexeme).toArray();
    int[] lastCounted = new int[table.size()];
    Arrays.fill(lastCounted, LemmaTable.ABSENT);
    for (int entry = 0; entry < table.size(); entry++) {
      if (table.isEntry(entry) && table.arity(entry) > 0) {
        double weight = weights.applyAsDouble(entry);
        lastCounted[lexemes[entry]] = entry;
        addParts(entry, entry, weight, lexemes, lastCounted);
        lefts[lexemes[table.child(entry, TreeShape.left(table.process(entry)))]] += weight;
        int right = TreeShape.right(table.arity(entry));
        if (right != TreeShape.NO_SIDE) {
          rights[lexemes[table.child(entry, right)]] += weight;
        }
        addAffix(entry, weight);
      }
    }
  }

  /** An entry counts once for a lexeme that it holds twice: {@code Kindeskind}. */
  private void addParts(int node, int entry, double weight, int[] lexemes, int[] lastCounted) {
    for (int i = 0; i < table.arity(node); i++) {
      int part = table.child(node, i);
      if (lastCounted[lexemes[part]] != entry) {
        lastCounted[lexemes[part]] = entry;
        families[lexemes[part]] += weight;
      }
      addParts(part, entry, weight, lexemes, lastCounted);
    }
  }

  private void addAffix(int entry, double weight) {
    Formation process = table.process(entry);
    // Most lemmas are compounds, whose trees need not be built for this.
    AffixKey key = process == Formation.COMPOUNDING ? null : AffixKey.ofStep(table.tree(entry));
    if (key != null) {
      AffixSums sums = affixes.computeIfAbsent(key, unused -> new AffixSums());
      sums.weight += weight;
      sums.singles += weight == 1 ? 1 : 0;
      sums.entries.add(entry);
    }
  }

  /** The sum over the other entries that have the lexeme anywhere in their tree. */
  double family(int lexeme) {
    return lexeme == LemmaTable.ABSENT ? 0 : families[lexeme];
  }

  /** The sum over the entries that have the lexeme on one side of their top step. */
  double onSide(int lexeme, boolean left) {
    return lexeme == LemmaTable.ABSENT ? 0 : (left ? lefts : rights)[lexeme];
  }

  Set<AffixKey> affixes() {
    return Collections.unmodifiableSet(affixes.keySet());
  }

  AffixSums of(AffixKey affix) {
    return affixes.getOrDefault(affix, new AffixSums());
  }
}
