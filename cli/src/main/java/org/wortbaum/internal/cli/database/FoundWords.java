package org.wortbaum.internal.cli.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.LongAdder;
import org.wortbaum.Analysis;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.TreebankInput;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.database.lemmas.GivenTrees;
import org.wortbaum.internal.database.lemmas.TreeShape;
import org.wortbaum.internal.database.search.TreeQuery;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

/** Writes the words of a file that match a query, each with its tree, or only their number. */
final class FoundWords implements Responder {
  private final TreeQuery query;
  private final Engine engine;
  private final TreeShape shape;
  private final boolean onlyCounts;
  private final LongAdder found = new LongAdder();
  private int treeColumn;

  FoundWords(TreeQuery query, Engine engine, boolean onlyCounts) {
    this.query = query;
    this.engine = engine;
    shape = TreeShape.of(engine);
    this.onlyCounts = onlyCounts;
  }

  /** A line as treebanks have it. */
  static String line(String word, String tree) {
    return Brackets.escape(word) + "\t" + tree + "\n";
  }

  @Override
  public String begin(WordSource source) {
    treeColumn = TreebankInput.treeColumn(source);
    return "";
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    Tree given = TreebankInput.tree(item, treeColumn);
    Analysis analysis =
        given == null
            ? engine.best(item.word(), item.hint())
            : GivenTrees.analysis(item.word(), given, engine);
    if (query.matches(analysis.tree(), analysis.pos(), shape)) {
      found.increment();
      out.append(
          onlyCounts ? "" : line(item.word(), Brackets.write(Nodes.toTree(analysis.tree()))));
    }
  }

  /** A refused word has no tree that could match, so only the warning tells of it. */
  @Override
  public void refuse(Item item, String cause, StringBuilder out) {}

  @Override
  public void end(OutputStream out) throws IOException {
    out.write((onlyCounts ? found + "\n" : "").getBytes(UTF_8));
  }
}
