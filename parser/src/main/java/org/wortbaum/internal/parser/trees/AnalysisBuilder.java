package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.lattice.Edge;
import org.wortbaum.internal.analyzer.rules.Affix;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.parser.chart.Derivation;
import org.wortbaum.internal.parser.evidence.Constituent;
import org.wortbaum.internal.parser.evidence.Constituents;
import org.wortbaum.internal.parser.evidence.WordContext;

/** Gives a derivation's tree its class and its features. */
public final class AnalysisBuilder {
  private final Language language;
  private final Constituents constituents;
  private final WordContext context;
  private final TreeBuilder trees;

  public AnalysisBuilder(Language language, Constituents constituents, TreeBuilder trees) {
    this.language = language;
    this.constituents = constituents;
    context = constituents.context();
    this.trees = trees;
  }

  public Analysis analysis(Derivation goal) {
    Derivation root = Objects.requireNonNull(goal.left());
    Node tree = trees.tree(root);
    Edge head = constituents.head(root.item());
    Pos hint = context.hint();
    Pos pos =
        hint != null && context.answersToHint(context.wordClass(head))
            ? hint
            : Pos.valueOf(head.type().pos());
    if (pos == Pos.X && hint == null) {
      pos = signs(context.word());
    }
    List<String> feats = feats(root, null);
    boolean solid =
        !tree.children().isEmpty()
            && tree.children().get(0).label().equals(Affix.Kind.PARTICLE.label());
    return new Analysis(
        tree.lemma(),
        pos,
        solid ? withoutSeparated(feats) : feats,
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
   * All feature sets of a node that ends the word, from its own tree alone. The highest node that
   * the lexicon lists decides, as a word may inflect unlike its last part: {@code die Antwort}, but
   * {@code das Wort}.
   *
   * @param before the morph on the node's left, if there is one
   */
  private List<String> feats(Derivation node, @Nullable Edge before) {
    Constituent part = constituents.at(node.item());
    Edge own = part.head();
    List<String> feats = part.isLeaf() ? own.type().feats() : null;
    Edge edge =
        own.source() == Source.GUESSED ? null : context.lattice().listed(part.start(), own.end());
    for (; edge != null; edge = edge.sameSpan()) {
      for (Edge view = edge; view != null; view = view.converted()) {
        if (view != own
            && isFormOf(part, edge, view)
            && (before == null || before.type().meets(edge.type().selects()))) {
          feats = feats == null ? view.type().feats() : union(feats, view.type().feats());
        }
      }
    }
    Derivation left = node.left();
    Derivation right = node.right();
    // The base of a prefix that changes the class has another head, and its features do not hold.
    if (feats != null || left == null || right == null || constituents.head(right.item()) != own) {
      return feats != null ? feats : own.type().feats();
    }
    return feats(right, constituents.head(left.item()));
  }

  /** Whether a view of a listed morph is the constituent's own lexeme in the same word class. */
  private boolean isFormOf(Constituent part, Edge edge, Edge view) {
    Edge own = part.head();
    boolean trusted =
        edge.source() == own.source()
            || edge.source() == Source.LISTED
            || edge.source() == Source.USER;
    return trusted
        && view.citationHash() == context.citation(part.start(), own)
        && view.type().pos().equals(own.type().pos())
        && (part.isLeaf()
            ? view.conversions() == own.conversions() && edge.symbol() == own.symbol()
            : !edge.hasTree() && view.type().lead() <= own.type().lead());
  }

  /** The second analysis, with the features of another way to its tree as well. */
  public static Analysis withFeatsOf(Analysis other, Analysis own) {
    return own.feats().containsAll(other.feats())
        ? own
        : new Analysis(
            own.lemma(), own.pos(), union(own.feats(), other.feats()), own.guessed(), own.tree());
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
