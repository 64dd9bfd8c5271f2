package org.wortbaum.internal.parser.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.StoredTree;
import org.wortbaum.internal.analyzer.lattice.Analyzer;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.lattice.Lattice;
import org.wortbaum.internal.analyzer.lattice.Speller;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Cky;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.chart.Scorer;
import org.wortbaum.internal.parser.chart.WordScorer;
import org.wortbaum.internal.parser.features.Estimates;
import org.wortbaum.internal.parser.features.FeatureScorer;
import org.wortbaum.internal.parser.features.Spans;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.pcfg.LatticePcfgScorer;
import org.wortbaum.internal.parser.trees.TreeBuilder;

/** One thread's analyzer, chart and scorer. It parses one spelling of one word at a time. */
public final class Worker {
  /**
   * The probability from which a user's weights overrule the lexicon's tree. A PCFG always does.
   */
  private static final double SURE = 0.8;

  public final Chart chart = new Chart();
  public final Spans spans;
  public final WordScorer scorer;
  public final TreeBuilder trees;
  public final Speller speller;
  private final Language language;
  private final Analyzer analyzer;
  private final Cky cky;
  private final Estimates estimates;
  private final Beam beam;
  private final double sure;

  public Worker(Language language, float[] weights, @Nullable CompiledPcfg pcfg) {
    this.language = language;
    analyzer = new Analyzer(language);
    speller = new Speller(language);
    spans = new Spans(language, chart);
    scorer =
        pcfg == null
            ? new FeatureScorer(language, weights, chart, spans)
            : new LatticePcfgScorer(pcfg, language, chart, spans);
    trees = new TreeBuilder(language, chart, spans, scorer);
    estimates = new Estimates(language, spans);
    beam = new Beam(estimates);
    sure = pcfg == null ? SURE : 0;
    cky = new Cky(chart, scorer, Cky.ARC_BUDGET);
  }

  /** Fills the chart, and returns the best analysis's score, or {@link Scorer#NEVER}. */
  public double parse(Spelling word, @Nullable Pos hint, boolean guess) {
    spans.begin(word, analyzer.analyze(word, guess), hint, false);
    return fill();
  }

  /** The same for the likely part of the lattice, or for all of it if that has no tree. */
  double parseLikely(Spelling word, @Nullable Pos hint, boolean guess) {
    spans.begin(
        word, guess ? analyzer.analyze(word, true) : analyzer.analyzeWhole(word), hint, false);
    if (guess) {
      beam.narrow(spans.lattice(), true);
    } else if (!estimates.hasEvident(spans.lattice())) {
      // The analyzer refills its one lattice, which the spans already have.
      beam.narrow(
          estimates.isNoun() ? analyzer.analyzeLikely(word) : analyzer.analyze(word, false), false);
    }
    double score = fill();
    return score != Scorer.NEVER || spans.lattice().size() == 0 ? score : parse(word, hint, guess);
  }

  /** The same for the part of the lattice that the filter leaves. */
  public double parse(
      Spelling word,
      @Nullable Pos hint,
      boolean guess,
      boolean segmented,
      Consumer<Lattice> filter) {
    spans.begin(word, analyzer.analyze(word, guess), hint, segmented);
    filter.accept(spans.lattice());
    return fill();
  }

  /** Parses a word as if the lexicon had not settled it, as labelling and training need. */
  public double parseAfresh(
      Spelling word, long lemma, @Nullable Pos hint, boolean guess, Predicate<Edge> visible) {
    spans.unsettle(lemma);
    return parse(
        word,
        hint,
        guess,
        false,
        lattice ->
            lattice.retain(
                edge ->
                    visible.test(edge)
                        && (edge.lemmaPrint() != lemma || edge.storedTree() == null)));
  }

  /**
   * Parses a word that is a lexeme with parts afresh, so that the scorer decides its last step. Any
   * other word scores {@link Scorer#NEVER}, and so does one of which the scorer is not sure.
   */
  double parseOpened(Spelling word, @Nullable Pos hint) {
    Lattice lattice = analyzer.analyzeWhole(word);
    for (Edge edge = lattice.endingAt(lattice.length()); edge != null; edge = edge.sameEnd()) {
      StoredTree stored = edge.storedTree();
      if (edge.source() != Source.USER && stored != null && stored.children().size() > 1) {
        double score = parseAfresh(word, edge.lemmaPrint(), hint, false, any -> true);
        spans.unsettle(0);
        return score != Scorer.NEVER && Math.exp(score - chart.inside()) >= sure
            ? score
            : Scorer.NEVER;
      }
    }
    return Scorer.NEVER;
  }

  private double fill() {
    cky.parse(spans.lattice());
    return chart.hasParse() ? chart.best[chart.goal] : Scorer.NEVER;
  }

  /** The morphs of the best analysis. */
  List<Edge> bestPath() {
    List<Edge> path = new ArrayList<>();
    addLeaves(Derivation.best(chart, chart.goal), path);
    return path;
  }

  private void addLeaves(@Nullable Derivation derivation, List<Edge> path) {
    if (derivation != null && derivation.left() == null) {
      path.add(spans.head(derivation.item()));
    } else if (derivation != null) {
      addLeaves(derivation.left(), path);
      addLeaves(derivation.right(), path);
    }
  }

  public Analysis best() {
    return analysis(Derivation.best(chart, chart.goal));
  }

  Analysis analysis(Derivation goal) {
    Derivation root = Objects.requireNonNull(goal.left());
    Node tree = trees.tree(root);
    Edge head = spans.head(root.item());
    Pos hint = spans.hint();
    Pos pos =
        hint != null && spans.answersToHint(spans.wordClass(root.item()))
            ? hint
            : Pos.valueOf(head.shape().pos());
    if (pos == Pos.X && hint == null) {
      pos = signs(spans.word());
    }
    return new Analysis(
        tree.lemma(),
        pos,
        feats(root.item(), tree),
        trees.guessed() && pos != Pos.PUNCT && pos != Pos.SYM,
        tree);
  }

  /** The class of a word that is not made of letters. */
  private static Pos signs(Spelling word) {
    Pos pos = Pos.PUNCT;
    for (int sign : word.text(0, word.length()).codePoints().toArray()) {
      int type = Character.getType(sign);
      if (Character.isLetterOrDigit(sign)) {
        return Pos.X;
      } else if ((type >= Character.MATH_SYMBOL && type <= Character.OTHER_SYMBOL)
          || "%§&#@".indexOf(sign) >= 0) {
        pos = Pos.SYM;
      }
    }
    return pos;
  }

  /**
   * All feature sets of the word with this lemma. The longest known head decides, as a listed word
   * may inflect unlike its last part: {@code die Antwort}, but {@code das Wort}.
   */
  private List<String> feats(int root, Node tree) {
    Edge own = spans.head(root);
    Edge longest = own;
    List<String> feats = own.shape().feats();
    for (int arc = chart.lastArc[chart.goal]; arc != Chart.NONE; arc = chart.previousArc[arc]) {
      Edge head = spans.head(chart.left[arc]);
      if (head != own
          && spans.citation(chart.left[arc]) == spans.citation(root)
          && head.shape().pos().equals(own.shape().pos())
          && (head.source() == own.source()
              || head.source() == Source.LISTED
              || head.source() == Source.USER)
          && own.source() != Source.GUESSED) {
        if (head.start() < longest.start() && head.shape().lead() <= own.shape().lead()) {
          longest = head;
          feats = head.shape().feats();
        } else if (head.start() == longest.start() && head.conversions() == longest.conversions()) {
          feats = union(feats, head.shape().feats());
        }
      }
    }
    boolean solid =
        !tree.children().isEmpty()
            && tree.children().get(0).label().equals(Affix.Kind.PARTICLE.label());
    return solid ? withoutSeparated(feats) : feats;
  }

  private static List<String> union(List<String> some, List<String> others) {
    List<String> all = new ArrayList<>(some);
    for (String feat : others) {
      if (!all.contains(feat)) {
        all.add(feat);
      }
    }
    return all;
  }

  private List<String> withoutSeparated(List<String> feats) {
    List<String> kept = new ArrayList<>(feats.size());
    for (String feat : feats) {
      if (!Rules.hasAny(feat, language.rules().neverSolid())) {
        kept.add(feat);
      }
    }
    return kept.isEmpty() ? feats : kept;
  }
}
