package org.wortbaum.internal.cli.labelling;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.compile.Alignment;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.Typography;
import org.wortbaum.internal.training.labelling.Labelset;
import org.wortbaum.internal.training.labelling.Piece;
import org.wortbaum.internal.training.labelling.Proposals;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** What the language makes of a labeller's trees: how to finish them, and what is odd in them. */
final class TreeEditor {
  private final Proposals proposals;
  private final Set<String> ownLabels;
  private final Rules rules;
  private final @Nullable Pos pos;

  TreeEditor(Engine engine, @Nullable Pos pos) {
    this.proposals = new Proposals(engine);
    this.ownLabels = new Labelset(engine).all();
    this.rules = engine.language().rules();
    this.pos = pos;
  }

  /** The tree that these brackets spell. A fault is named without a place, as it has none. */
  static Tree parse(String brackets) {
    Line line = new Line("", 0, Typography.clean(brackets));
    try {
      return TreebankReader.parse(line);
    } catch (InputException e) {
      String place = Faults.describe(line.error(""));
      throw new InputException(Faults.describe(e).substring(place.length()), e);
    }
  }

  /** The language's labels, and then any others that the treebank uses. */
  Set<String> labels(Set<String> used) {
    Set<String> labels = new LinkedHashSet<>(ownLabels);
    labels.addAll(used);
    return labels;
  }

  List<Piece> finish(String word, Piece draft) {
    return proposals.of(word, pos, draft);
  }

  Piece place(String word, Tree tree) {
    return Piece.of(tree, word, rules);
  }

  /** Why a typed tree may be a slip; empty if nothing suggests that. */
  String doubt(String word, Tree tree, Set<String> used) {
    Set<String> labels = labels(used);
    return place(word, tree)
        .nodes()
        .filter(node -> !labels.contains(node.label()))
        .findFirst()
        .map(node -> "'" + node.label() + "' is none of the labels " + String.join(", ", labels))
        .orElse(Alignment.fits(tree, word) ? "" : "its leaves do not look like parts of this word");
  }
}
