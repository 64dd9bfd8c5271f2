package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Chart;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.features.Spans;

/** Gives a derivation's tree its class and its features. */
public final class AnalysisBuilder {
  private final Language language;
  private final Chart chart;
  private final Spans spans;
  private final TreeBuilder trees;

  public AnalysisBuilder(Language language, Chart chart, Spans spans, TreeBuilder trees) {
    this.language = language;
    this.chart = chart;
    this.spans = spans;
    this.trees = trees;
  }

  public Analysis analysis(Derivation goal) {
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
          && spans.at(chart.left[arc]).citation() == spans.at(root).citation()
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
