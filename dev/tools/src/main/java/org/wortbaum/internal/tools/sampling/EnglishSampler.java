package org.wortbaum.internal.tools.sampling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.wortbaum.Pos;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.training.labelling.Candidates;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

/**
 * Draws listed words for the English treebank, each with the trees to choose from. Takes a count
 * and a seed. Half are drawn from the words that are not rare, since most of the lexicon is.
 */
public final class EnglishSampler {
  private static final int COMMON = 5;

  private EnglishSampler() {}

  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    Lexicon lexicon = Lexicon.bundled("en");
    List<Entry> entries = new ArrayList<>(lexicon.entries());
    entries.removeIf(entry -> !entry.lemma().matches("[a-z]{5,}"));
    Collections.shuffle(entries, new Random(Long.parseLong(arguments[1])));
    PrintStream out = new PrintStream(System.out, false, UTF_8);
    Candidates candidates = new Candidates(Engines.bundled("en"));
    Set<String> drawn = new HashSet<>();
    for (Entry entry : entries) {
      boolean wanted = drawn.size() % 2 == 0 || lexicon.frequency(entry) >= COMMON;
      if (drawn.size() < count && wanted && drawn.add(entry.lemma())) {
        out.print(entry.lemma() + "\t" + entry.pos());
        for (Tree tree : candidates.of(entry.lemma(), Pos.valueOf(entry.pos()))) {
          out.print("\t" + Brackets.write(tree));
        }
        out.println();
      }
    }
    out.flush();
  }
}
