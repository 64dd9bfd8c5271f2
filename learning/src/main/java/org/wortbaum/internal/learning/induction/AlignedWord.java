package org.wortbaum.internal.learning.induction;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.analyzer.compile.Alignment;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.learning.data.DataKind;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Labels;
import org.wortbaum.internal.treebank.Tree;

/**
 * An example with the change of each of its leaves.
 *
 * @param tree the example's tree, with the linkers that its letters show
 * @param changes one for each leaf; none if the leaves do not spell the word in a regular way
 */
record AlignedWord(Line line, DataKind kind, String word, Tree tree, List<StemChange> changes) {
  /** Refuses an example that a folder cannot hold. */
  static AlignedWord of(LabelledWord example, LabelRoles roles) {
    check(example, example.tree(), roles);
    String word = example.word();
    Tree tree = collapsed(example.tree(), roles);
    if (word.length() > Engine.MAX_WORD_LENGTH || !isToken(word)) {
      throw example
          .line()
          .error(
              "'" + word + "' is not one word of at most " + Engine.MAX_WORD_LENGTH + " letters");
    }
    if (!Alignment.fits(tree, word) || (tree.isLeaf() && !tree.word().equalsIgnoreCase(word))) {
      throw example.line().error("the parts do not spell " + word);
    }
    List<Tree> leaves = tree.leaves();
    List<String> pieces = LeafAlignment.pieces(word, leaves);
    List<Tree> linked = new ArrayList<>();
    List<StemChange> changes = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      String morpheme = Spelling.lower(leaves.get(i).word());
      StemChange change = StemChange.between(morpheme, pieces.get(i));
      linked.add(leaves.get(i));
      if (example.kind() != DataKind.TREES
          && isLinker(change, morpheme, leaves.subList(i, leaves.size()))) {
        linked.add(Tree.leaf(Labels.LINKER, change.replacement()));
        changes.addAll(List.of(StemChange.NONE, StemChange.NONE));
      } else {
        changes.add(change.after(morpheme));
      }
    }
    Tree full = linked.size() > leaves.size() ? Tree.node(tree.label(), linked) : tree;
    return new AlignedWord(example.line(), example.kind(), word, full, changes);
  }

  /** A doubled letter is a change of the stem, and two linkers do not stand side by side. */
  private static boolean isLinker(StemChange change, String morpheme, List<Tree> fromHere) {
    return change.isInsertion()
        && !(change.replacement().length() == 1 && morpheme.endsWith(change.replacement()))
        && isToken(change.replacement())
        && fromHere.stream().limit(2).noneMatch(leaf -> Labels.isLinker(leaf.label()));
  }

  /** Whether the text can stand in a folder's files as it is. */
  private static boolean isToken(String text) {
    return !text.isEmpty()
        && text.chars().noneMatch(sign -> "#=,".indexOf(sign) >= 0)
        && Brackets.escape(text).equals(text);
  }

  private static void check(LabelledWord example, Tree tree, LabelRoles roles) {
    if (!roles.knows(tree.label())) {
      throw example.line().error("the label " + tree.label() + " is too rare, or no plain name");
    }
    if (tree.isLeaf() && !isToken(tree.word())) {
      throw example.line().error("the part '" + tree.word() + "' is not one word");
    }
    List<Tree> parts = tree.isLeaf() ? List.of(example.tree()) : tree.children();
    if (parts.stream().allMatch(part -> roles.isAffix(part.label()))) {
      throw example.line().error("a step has affixes and no stem");
    }
    tree.children().forEach(child -> check(example, child, roles));
  }

  /** A node with one child of its own class is no step. */
  private static Tree collapsed(Tree tree, LabelRoles roles) {
    List<Tree> children = tree.children().stream().map(child -> collapsed(child, roles)).toList();
    if (children.size() == 1
        && roles.wordClass(children.get(0).label()).equals(roles.wordClass(tree.label()))) {
      return children.get(0);
    }
    return new Tree(tree.label(), tree.word(), children);
  }
}
