package org.wortbaum.internal.parser.trees;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** Finds the trees that the lexicons state for a lemma. */
public final class StatedTrees {
  private StatedTrees() {}

  /** Those of the node's lemma and label, without offsets. A simple word's tree is a leaf. */
  public static List<Node> of(Node word, Language language) {
    WordClass wordClass = language.rules().labelled(word.label());
    long lemma = Fingerprint.of(word.lemma());
    if (wordClass == null || language.listing(lemma, wordClass.index()) < Listing.SETTLED) {
      return List.of();
    }
    List<Node> trees = new ArrayList<>();
    for (MorphIndex index : language.indexes()) {
      Trie trie = index.trie();
      long place = trie.next(trie.root(), Spelling.lower(word.lemma()));
      for (int i = 0; place != Trie.NOWHERE && i < trie.morphCount(place); i++) {
        int lexeme = MorphIndex.lexeme(trie.morph(place, i));
        if (index.isSettled(lexeme)
            && index.fingerprint(lexeme) == lemma
            && RuleGrammar.classIndex(index.symbol(lexeme)) == wordClass.index()) {
          LexemeText text = index.text(lexeme);
          trees.add(
              index.hasTree(lexeme)
                  ? next(text, language.rules())
                  : leaf(wordClass.leafLabel(), text.lemma()));
        }
      }
    }
    return trees;
  }

  private static Node next(LexemeText text, Rules rules) {
    LexemeText.Part part = text.next();
    List<Node> children = new ArrayList<>();
    while (children.size() < part.children()) {
      children.add(next(text, rules));
    }
    return children.isEmpty()
        ? leaf(part.label(), part.lemma())
        : TreeBuilder.join(part.label(), part.lemma(), children, rules);
  }

  private static Node leaf(String label, String lemma) {
    return new Node(label, lemma, 0, 0, Formation.NONE, List.of());
  }
}
