package org.wortbaum.internal.training;

import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/** Treebanks for tests. */
final class Samples {
  private Samples() {}

  static Tree tree(String brackets) {
    return TreebankReader.parse(new Line("test", 1, brackets));
  }

  /** Each template so many times, with a running number for its {@code #}. */
  static List<Sample> numbered(int times, String... templates) {
    return Stream.iterate(0, i -> i < times, i -> i + 1)
        .flatMap(i -> Stream.of(templates).map(template -> template.replace("#", "" + i)))
        .map(text -> TreebankReader.sample(new Line("test", 1, text)))
        .toList();
  }
}
