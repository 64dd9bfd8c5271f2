package org.wortbaum.internal.analyzer.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.grammar.Production;
import org.wortbaum.internal.grammar.RuleTable;

/**
 * The context-free grammar that a rule file spells out. Its symbols are, in this order: each class
 * in each complexity, each line of affixes, and the partial constituents that make steps of three
 * children binary ({@code Hund+e}, waiting for {@code Hütte}). The cost of an affix belongs to the
 * morph, and not to its rules.
 */
public final class RuleGrammar {
  /** What a rule does. */
  public enum Step {
    COMPOUND,
    PREFIX,
    SUFFIX,
    CONVERT,
    /** Takes a linker onto a first member or base. */
    LINK,
    /** Takes the first half of a circumfix onto a base. */
    OPEN;

    /** Whether the result is a word, and no partial constituent. */
    public boolean completes() {
      return this != LINK && this != OPEN;
    }
  }

  /**
   * What the scorer needs to know of a rule.
   *
   * @param identity a hash of its line and classes, shared by its variants for each complexity
   * @param needsAttested whether it only explains attested words, and forms no new ones
   * @param inner whether its result never ends a word
   * @param turnsInto the class that a prefix gives its result in place of the base's
   */
  public record Rule(
      Step step,
      int identity,
      int left,
      int right,
      boolean needsAttested,
      boolean inner,
      @Nullable WordClass turnsInto) {}

  private final Rules rules;
  private final RuleTable table = new RuleTable();
  private final int firstAffix;
  private final int firstPartial;
  private final Map<Integer, Integer> partials = new HashMap<>();
  private final List<List<String>> partialLabels = new ArrayList<>();
  private final List<Rule> details = new ArrayList<>();
  private final Rule[] numbered;
  private final Affix[] affixes;
  private int combining;

  public RuleGrammar(Rules rules) {
    this.rules = rules;
    affixes = rules.affixes().toArray(new Affix[0]);
    firstAffix = rules.classes().size() * Complexity.COUNT;
    firstPartial = firstAffix + rules.affixes().size();
    for (Affix affix : rules.affixes()) {
      WordClass makes = affix.makes();
      int firstRule = details.size();
      for (WordClass base : classes(affix.base().classes())) {
        if (makes != null) {
          addSuffix(affix, base, makes);
        } else if (affix.kind().precedesBase() && affix.kind() != Affix.Kind.OPENER) {
          addPrefix(affix, base);
        }
      }
      restrict(firstRule, affix.attestedOnly(), false);
    }
    for (Rules.Compound compound : rules.compounds()) {
      int firstRule = details.size();
      for (WordClass first : classes(compound.first())) {
        addCompound(compound, first);
      }
      restrict(firstRule, compound.attestedOnly(), compound.innerOnly());
    }
    for (Rules.Conversion conversion : rules.conversions()) {
      int parent = symbol(conversion.to(), Complexity.CONVERTED);
      for (int child : symbols(conversion.from(), Complexity.ANY)) {
        add(
            Step.CONVERT,
            identity(conversion.from(), conversion.to()),
            parent,
            child,
            RuleTable.NONE,
            conversion.cost());
      }
    }
    numbered = details.toArray(new Rule[0]);
  }

  private void addSuffix(Affix suffix, WordClass base, WordClass makes) {
    Affix opener = suffix.opener();
    int identity = suffix.identity() * 31 + base.label().hashCode();
    int parent = symbol(makes, opener == null ? Complexity.SUFFIXED : Complexity.CIRCUMFIXED);
    int[] bases = symbols(base, suffix.complexities());
    if (opener != null) {
      int partial = newPartial(List.of(opener.label(), base.label()));
      for (int child : bases) {
        add(Step.OPEN, identity, partial, symbol(opener), child, 0);
      }
      bases = new int[] {partial};
    }
    for (int left : withLinks(bases, base, suffix.links())) {
      add(Step.SUFFIX, identity, parent, left, symbol(suffix), 0);
    }
  }

  private void addPrefix(Affix prefix, WordClass base) {
    int identity = prefix.identity() * 31 + base.label().hashCode();
    WordClass made = prefix.turnsInto();
    int parent = symbol(made == null ? base : made, Complexity.PREFIXED);
    for (int right : symbols(base, prefix.complexities())) {
      add(Step.PREFIX, identity, parent, symbol(prefix), right, 0);
      for (Affix link : prefix.links()) {
        int linked = linked(new int[] {symbol(prefix)}, link);
        add(Step.PREFIX, identity, parent, linked, right, 0);
      }
    }
  }

  private void addCompound(Rules.Compound compound, WordClass first) {
    int identity = identity(first, compound.head());
    int parent = symbol(compound.head(), Complexity.COMPOUND);
    for (int left : withLinks(symbols(first, Complexity.ANY), first, compound.links())) {
      for (int right : symbols(compound.head(), compound.complexities())) {
        add(Step.COMPOUND, identity, parent, left, right, compound.cost());
      }
    }
  }

  private int[] withLinks(int[] plain, WordClass wordClass, List<Affix> links) {
    int[] all = Arrays.copyOf(plain, plain.length + links.size());
    int count = plain.length;
    for (Affix link : links) {
      if ((link.base().classes() & wordClass.bit()) != 0) {
        all[count++] = linked(symbols(wordClass, link.complexities()), link);
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** The partial constituent for one of these symbols, all of one label, with a linker. */
  private int linked(int[] lefts, Affix link) {
    int key = lefts[0] * rules.affixes().size() + link.index();
    Integer partial = partials.get(key);
    if (partial == null) {
      partial = newPartial(List.of(label(lefts[0]), link.label()));
      partials.put(key, partial);
      int identity = link.identity() * 31 + label(lefts[0]).hashCode();
      for (int left : lefts) {
        add(Step.LINK, identity, partial, left, symbol(link), 0);
      }
    }
    return partial;
  }

  private int newPartial(List<String> labels) {
    partialLabels.add(labels);
    return firstPartial + partialLabels.size() - 1;
  }

  private void add(Step step, int identity, int parent, int left, int right, double cost) {
    table.add(parent, left, right, -cost);
    combining |=
        (isStem(left) ? 1 << classIndex(left) : 0)
            | (right >= 0 && isStem(right) ? 1 << classIndex(right) : 0);
    WordClass turnsInto =
        step == Step.PREFIX && classIndex(parent) != classIndex(right) ? wordClass(parent) : null;
    details.add(
        new Rule(step, identity * 31 + step.ordinal(), left, right, false, false, turnsInto));
  }

  private void restrict(int firstRule, boolean needsAttested, boolean inner) {
    for (int i = firstRule; (needsAttested || inner) && i < details.size(); i++) {
      Rule rule = details.get(i);
      details.set(
          i,
          new Rule(
              rule.step(),
              rule.identity(),
              rule.left(),
              rule.right(),
              needsAttested,
              inner,
              rule.turnsInto()));
    }
  }

  private static int identity(WordClass first, WordClass second) {
    return first.label().hashCode() * 961 + second.label().hashCode();
  }

  private List<WordClass> classes(int bits) {
    List<WordClass> classes = new ArrayList<>();
    for (WordClass wordClass : rules.classes()) {
      if ((wordClass.bit() & bits) != 0) {
        classes.add(wordClass);
      }
    }
    return classes;
  }

  private static int[] symbols(WordClass wordClass, int complexities) {
    int[] symbols = new int[Integer.bitCount(complexities)];
    for (int i = 0, rest = complexities; rest != 0; rest &= rest - 1) {
      symbols[i++] = wordClass.index() * Complexity.COUNT + Integer.numberOfTrailingZeros(rest);
    }
    return symbols;
  }

  public static int symbol(WordClass wordClass, Complexity complexity) {
    return wordClass.index() * Complexity.COUNT + complexity.ordinal();
  }

  public int symbol(Affix affix) {
    return firstAffix + affix.index();
  }

  /** Whether any rule takes words of the class, as none takes pronouns. */
  public boolean combines(WordClass wordClass) {
    return (combining & wordClass.bit()) != 0;
  }

  /** What it costs to convert a word from one class to another, both given by their index. */
  public double conversionCost(int from, int to) {
    for (Rules.Conversion conversion : rules.conversions()) {
      if (conversion.from().index() == from && conversion.to().index() == to) {
        return conversion.cost();
      }
    }
    return 0;
  }

  public RuleTable table() {
    return table;
  }

  /** The rule of this number in the {@link #table}. */
  public Rule rule(int number) {
    return numbered[number];
  }

  /** Whether the symbol is a stem of some class, rather than an affix or a partial constituent. */
  public boolean isStem(int symbol) {
    return symbol < firstAffix;
  }

  /** Whether the symbol is a verb's prefix that never separates. */
  public boolean isInseparable(int symbol) {
    return !isStem(symbol) && !isPartial(symbol) && affix(symbol).kind() == Affix.Kind.INSEPARABLE;
  }

  public boolean isPartial(int symbol) {
    return symbol >= firstPartial;
  }

  public static int classIndex(int stemSymbol) {
    return stemSymbol / Complexity.COUNT;
  }

  /** The ordinal of a stem's {@link Complexity}. */
  public static int complexity(int stemSymbol) {
    return stemSymbol % Complexity.COUNT;
  }

  /** The affix of a symbol that is neither a stem nor partial. */
  public Affix affix(int symbol) {
    return affixes[symbol - firstAffix];
  }

  /** The class of a stem, or of the words that a suffix makes. */
  public @Nullable WordClass wordClass(int symbol) {
    if (isStem(symbol)) {
      return rules.classes().get(symbol / Complexity.COUNT);
    }
    return isPartial(symbol) ? null : affix(symbol).makes();
  }

  /** The label of a stem or an affix in trees. */
  public String label(int symbol) {
    return isStem(symbol)
        ? rules.classes().get(symbol / Complexity.COUNT).label()
        : affix(symbol).label();
  }

  /** The label of a simple stem or an affix in trees. */
  public String leafLabel(int symbol) {
    return isStem(symbol)
        ? rules.classes().get(classIndex(symbol)).leafLabel()
        : affix(symbol).label();
  }

  /** The unweighted grammar over the treebank's labels. */
  public Set<Production> productions() {
    Set<Production> productions = new LinkedHashSet<>();
    for (int rule = 0; rule < details.size(); rule++) {
      if (!isPartial(table.parent(rule))) {
        int left = details.get(rule).left();
        int right = details.get(rule).right();
        List<String> children =
            new ArrayList<>(
                isPartial(left) ? partialLabels.get(left - firstPartial) : List.of(label(left)));
        if (right != RuleTable.NONE) {
          children.add(label(right));
        }
        productions.add(new Production(label(table.parent(rule)), children));
      }
    }
    for (Rules.Fossil fossil : rules.fossils()) {
      for (WordClass base : classes(fossil.base().classes())) {
        List<String> children =
            fossil.suffix().isEmpty()
                ? List.of(base.label())
                : List.of(base.label(), Affix.Kind.SUFFIX.label());
        productions.add(new Production(fossil.makes().label(), children));
      }
    }
    return productions;
  }
}
