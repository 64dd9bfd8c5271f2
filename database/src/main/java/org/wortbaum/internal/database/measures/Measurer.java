package org.wortbaum.internal.database.measures;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.AffixMeasures;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Measures;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.Side;
import org.wortbaum.internal.database.lemmas.GivenTrees;
import org.wortbaum.internal.database.lemmas.LanguageLemmas;
import org.wortbaum.internal.database.lemmas.LemmaGathering;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.database.lemmas.TreeShape;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.language.LanguageImage;
import org.wortbaum.internal.treebank.Tree;

/** Measures words and affixes, always on trees that go down to the morphemes. Thread-safe. */
public final class Measurer {
  private final Engine engine;
  private final LemmaTable table;
  private final Census types;
  private final TreeShape shape;
  private final @Nullable TreeSurprisal surprisal;
  private final @Nullable TokenCounts tokens;
  private final Map<AffixKey, AffixMeasures> affixes = new ConcurrentHashMap<>();

  private Measurer(
      Engine engine, LemmaTable table, @Nullable Model model, @Nullable FrequencyList list) {
    Engine deep = engine.withDepth(Depth.MORPHEME);
    this.engine = deep;
    this.table = table;
    types = new Census(table, entry -> 1);
    shape = TreeShape.of(engine);
    surprisal = model == null ? null : new TreeSurprisal(model.pcfg());
    tokens = list == null ? null : new TokenCounts(list, form -> deep.best(form, null));
  }

  /**
   * Loads what the measures of the engine's language need.
   *
   * @param model the user's model, whose PCFG then gives the surprisal; null for the language's own
   * @param list the user's counts, if there are any
   */
  public static Measurer of(Engine engine, @Nullable Model model, @Nullable FrequencyList list) {
    return new Measurer(
        engine,
        LanguageLemmas.of(engine.image()),
        model != null ? model : ownModel(engine.image()),
        list);
  }

  private static @Nullable Model ownModel(LanguageImage language) {
    try (InputStream stream = language.find(Bundle.MODEL)) {
      if (stream != null) {
        return ModelFile.read(Bundle.MODEL, stream);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Remarks.say(
        language.name()
            + ": surprisal is left out, as this language has no treebank, and so no PCFG");
    return null;
  }

  /** Measures the word's first reading. */
  public Measures measure(String word, @Nullable Pos hint) {
    Reading first = engine.readings(word, hint, 1).get(0);
    return measure(
        word, first.analysis(), ReadingEntropy.of(word, hint, first.probability(), engine));
  }

  /** Measures a tree that the user gives for the word. */
  public Measures measureTree(String word, Tree tree) {
    return measureReading(word, null, GivenTrees.analysis(word, tree, engine));
  }

  /** Measures any one reading of the word. Its tree must go down to the morphemes. */
  public Measures measureReading(String word, @Nullable Pos hint, Analysis analysis) {
    double first = engine.readings(word, hint, 1).get(0).probability();
    return measure(word, analysis, ReadingEntropy.of(word, hint, first, engine));
  }

  private Measures measure(String word, Analysis analysis, double entropy) {
    Node tree = analysis.tree();
    int lexeme = table.lexeme(tree.label(), tree.lemma());
    AffixKey affix = AffixKey.last(tree);
    return new Measures(
        analysis,
        (int) word.codePoints().filter(Character::isLetter).count(),
        shape.morphemes(tree),
        TreeShape.depth(tree),
        shape.branching(tree),
        frequencyClass(tree),
        (int) types.family(lexeme),
        side(tree, TreeShape.left(tree.process()), true),
        side(tree, TreeShape.right(tree.children().size()), false),
        affix == null ? null : measures(affix),
        entropy,
        surprisal == null ? Double.NaN : surprisal.of(tree),
        tokens == null ? Double.NaN : tokens.form(word),
        tokens == null ? Double.NaN : tokens.lemma(tree),
        tokens == null ? Double.NaN : tokens.family(tree));
  }

  private @Nullable Side side(Node word, int place, boolean left) {
    if (place == TreeShape.NO_SIDE) {
      return null;
    }
    Node part = word.children().get(place);
    int lexeme = table.lexeme(part.label(), part.lemma());
    return new Side(
        part.lemma(),
        frequencyClass(part),
        (int) types.family(lexeme),
        (int) types.onSide(lexeme, left),
        tokens == null ? Double.NaN : tokens.lemma(part),
        tokens == null ? Double.NaN : tokens.family(part));
  }

  /** The classes are those of written words, and the suffix bar is not the adjective. */
  private int frequencyClass(Node word) {
    return shape.isAffix(word.label()) ? 0 : frequencyClass(word.lemma());
  }

  private int frequencyClass(String lemma) {
    return LemmaGathering.frequencyClass(lemma, engine.language());
  }

  /**
   * Every affix that forms an attested lemma or a word of the frequency list, those with the most
   * types first.
   */
  public List<AffixMeasures> affixes() {
    return Stream.concat(
            types.affixes().stream(), tokens == null ? Stream.empty() : tokens.affixes().stream())
        .distinct()
        .map(this::measures)
        .sorted(
            Comparator.comparingInt(AffixMeasures::types)
                .reversed()
                .thenComparing(AffixMeasures::affix)
                .thenComparing(AffixMeasures::label)
                .thenComparing(AffixMeasures::makes))
        .toList();
  }

  private AffixMeasures measures(AffixKey affix) {
    return affixes.computeIfAbsent(affix, this::count);
  }

  private AffixMeasures count(AffixKey affix) {
    Census.AffixSums sums = types.of(affix);
    return new AffixMeasures(
        affix.affix(),
        affix.label(),
        affix.makes(),
        sums.entries.stream()
            .map(table::lemma)
            .max(Comparator.comparingInt(this::frequencyClass))
            .orElse(""),
        (int) sums.weight,
        tokens == null ? Double.NaN : tokens.tokens(affix),
        tokens == null ? Double.NaN : tokens.hapaxes(affix));
  }
}
