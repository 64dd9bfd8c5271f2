package org.wortbaum.internal.analyzer.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Precedents;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.treebank.Tree;

class GuessedBasesTest {
  private static final String RULES =
      """
      class N pos=NOUN
      stem base of=N
      stem short of=N e>
      linker s joins=N
      prefix on joins=N
      suffix je makes=N joins=N stems=base,short links=s
      suffix ig makes=N joins=N stems=base,short
      guess N places=base
      guess N change=e> places=base after=d,t before=ig
      """;

  private static List<Line> lines(String text) {
    List<String> all = text.lines().toList();
    return IntStream.range(0, all.size())
        .mapToObj(i -> new Line("tiny", i + 1, all.get(i)))
        .toList();
  }

  private static Language language(String text) {
    Rules rules = Rules.read(lines(text));
    LexiconCompiler compiler = new LexiconCompiler(rules, Inflection.read(List.of()));
    for (String stem : List.of("aard", "zijd")) {
      Tree tree = Tree.node("N", List.of(Tree.leaf("N", stem + "e"), Tree.leaf("Suff", "ig")));
      List<Entry> entries = List.of(new Entry(stem + "ig", "NOUN", "invariable"));
      compiler.add(
          new Lexeme(stem + "ig", rules.classOf("NOUN"), Source.LISTED, entries, Map.of(), tree));
    }
    return compiler.finish(
        lines(text),
        Parameters.defaults().with(lines("analogy 1")),
        WordTable.withRoomFor(0, Usage.BITS),
        Affinities.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "blortig, blort blorte",
    "blorkig, blork",
    "blortje, blort",
    "blorksje, blork blorks",
    "blorkigje, blorkig",
    "onblorkig, blorkig onblork",
    "ononblork, onblork"
  })
  void aBaseIsWhatOneAffixLeavesAndChangesOnlyWhereItMay(String text, String bases) {
    Spelling word = Spelling.of(text, List.of());
    Lattice lattice = new Analyzer(language(RULES)).analyze(word, true);
    assertThat(
            IntStream.range(0, lattice.size())
                .mapToObj(lattice::edge)
                .filter(
                    it -> it.source() == Source.GUESSED && it.end() - it.start() < text.length())
                .map(it -> it.citation(word)))
        .containsExactlyInAnyOrder(bases.split(" "));
  }

  @Test
  void aGuessedChangeNeedsItsStemStatement() {
    assertThatThrownBy(() -> language(RULES + "guess N change=a>o"))
        .hasMessage("tiny:10: no stem statement gives N this change");
  }

  @Test
  void precedentsAreCountedInAllWordsOrInSome() {
    Language language = language(RULES);
    long change = Fingerprint.change(Fingerprint.of("blorte"), 6, Fingerprint.of("blort"), 5);
    long key = Precedents.changeBefore(change, Fingerprint.of("ig"));
    assertThat(language.precedents().get(key)).isEqualTo(2);
    assertThat(language.precedents().get(Precedents.family(Fingerprint.of("aarde")))).isEqualTo(1);
    Precedents precedents = new Precedents(language.indexes().get(0), language.rules());
    assertThat(precedents.of(List.of(Fingerprint.of("zijdig"))).get(key)).isEqualTo(1);
  }
}
