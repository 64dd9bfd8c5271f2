package org.wortbaum.internal.benchmarks;

import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.parser.common.ParserQuery;
import edu.stanford.nlp.parser.lexparser.EnglishTreebankParserParams;
import edu.stanford.nlp.parser.lexparser.LexicalizedParser;
import edu.stanford.nlp.parser.lexparser.Options;
import edu.stanford.nlp.trees.HeadFinder;
import edu.stanford.nlp.trees.MemoryTreebank;
import edu.stanford.nlp.trees.RightHeadFinder;
import edu.stanford.nlp.trees.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CoreNLP's exhaustive PCFG parser, with its chart reused. */
final class CoreNlpParser {
  private final ParserQuery query;

  /** Trains on bracketed trees, as they are or with the parent's label on every node. */
  CoreNlpParser(List<String> trees, boolean parents) {
    MemoryTreebank treebank = new MemoryTreebank();
    trees.forEach(tree -> treebank.add(Tree.valueOf("(ROOT " + tree + ")")));
    Options options = new Options(new WordTrees());
    options.setOptions("-PCFG", "-noTagSplit", "-compactGrammar", "0");
    options.trainOptions.PA = parents;
    options.trainOptions.tagPA = parents;
    query = LexicalizedParser.trainFromTreebank(treebank, options).parserQuery();
  }

  @Nullable Tree parse(List<TaggedWord> morphemes) {
    return query.parse(morphemes) ? query.getBestPCFGParse() : null;
  }

  /** Words have their heads on the right, and no use for the annotations of English syntax. */
  private static final class WordTrees extends EnglishTreebankParserParams {
    @Override
    public HeadFinder headFinder() {
      return new RightHeadFinder();
    }

    @Override
    public Tree transformTree(Tree tree, Tree root) {
      return tree;
    }
  }
}
