package org.wortbaum.internal.parser.engine;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.compile.Alignment;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.UserWord;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** Compiles a user's lexicon, and lays it over a language. */
public final class UserWords {
  private UserWords() {}

  static Language add(List<UserWord> words, Language language, Inflection inflection) {
    LexiconCompiler compiler = new LexiconCompiler(language.rules(), inflection);
    for (UserWord word : words) {
      String lemma = word.entry().lemma();
      WordClass wordClass = wordClass(word, language.rules());
      compiler.add(
          new Lexeme(
              lemma,
              wordClass,
              Source.USER,
              List.of(word.entry()),
              Map.of(),
              tree(word, wordClass)));
    }
    return language.with(compiler.finish());
  }

  /** The class of a word; refuses a word that has none, or is too long. */
  public static WordClass wordClass(UserWord word, Rules rules) {
    if (word.entry().lemma().length() > Engine.MAX_WORD_LENGTH) {
      throw word.line().error("a lemma has at most " + Engine.MAX_WORD_LENGTH + " characters");
    }
    WordClass wordClass = rules.classOf(word.entry().pos());
    if (wordClass == null) {
      throw word.line().error("the rules have no class for " + word.entry().pos());
    }
    return wordClass;
  }

  /** The structure that the line states, if any. */
  public static @Nullable Tree tree(UserWord word, WordClass wordClass) {
    String structure = word.structure();
    String lemma = word.entry().lemma();
    Line line = word.line();
    if (structure == null) {
      return null;
    }
    if (structure.equals("whole")) {
      return Tree.leaf(wordClass.leafLabel(), lemma);
    }
    Tree tree = TreebankReader.parse(new Line(line.source(), line.number(), structure));
    if (!tree.label().equals(wordClass.label())) {
      throw line.error(
          "the tree of a "
              + word.entry().pos()
              + " has the label "
              + wordClass.label()
              + ", not "
              + tree.label());
    }
    if (!Alignment.fits(tree, lemma)) {
      throw line.error("the tree's leaves do not spell " + lemma);
    }
    return tree;
  }
}
