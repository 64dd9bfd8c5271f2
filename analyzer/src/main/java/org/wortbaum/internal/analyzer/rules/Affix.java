package org.wortbaum.internal.analyzer.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Labels;

/**
 * One line of bound morphemes that behave alike.
 *
 * @param index its place among the language's affixes
 * @param base the classes, stem types and origins that it joins
 * @param complexities the {@link Complexity} bits that it joins
 * @param links the linkers that may stand between it and its base
 * @param makes the class of a suffix's result
 * @param turnsInto the class of a prefix's result, unless that is the base's
 * @param variants the other letters that a prefix may have: {@code im} for {@code in}
 * @param inflection the result's inflection class; empty to go by the ending
 * @param origin the result's origin, as a bit; zero to go by the ending
 * @param opener for the second half of a circumfix, the first
 * @param attestedOnly whether it forms no new words
 * @param cost what the step costs
 */
public record Affix(
    int index,
    Line line,
    Kind kind,
    String label,
    List<String> forms,
    Selection base,
    int complexities,
    List<Affix> links,
    @Nullable WordClass makes,
    @Nullable WordClass turnsInto,
    List<String> variants,
    String inflection,
    int origin,
    @Nullable Affix opener,
    boolean attestedOnly,
    double cost) {

  /** Where an affix stands, and its usual label in trees. */
  public enum Kind {
    PREFIX(Labels.PREFIX, Selection.AFTER_PREFIX),
    INSEPARABLE(Labels.PREFIX, Selection.AFTER_PREFIX | Selection.AFTER_INSEPARABLE),
    PARTICLE(Labels.PARTICLE, Selection.AFTER_PREFIX | Selection.AFTER_PARTICLE),
    OPENER(Labels.PREFIX, Selection.AFTER_PREFIX),
    LINKER(Labels.LINKER, Selection.AFTER_LINKER),
    SUFFIX(Labels.SUFFIX, 0);

    private final String label;
    private final int boundary;

    Kind(String label, int boundary) {
      this.label = label;
      this.boundary = boundary;
    }

    public String label() {
      return label;
    }

    public int boundary() {
      return boundary;
    }

    public boolean precedesBase() {
      return (boundary & Selection.AFTER_PREFIX) != 0;
    }
  }

  /** A hash that stays the same when lines move, for the names of learned weights. */
  int identity() {
    WordClass made = makes == null ? turnsInto : makes;
    int result = made == null ? 0 : made.label().hashCode();
    return (kind.label.hashCode() * 31 + forms.get(0).hashCode()) * 31 + result;
  }
}
