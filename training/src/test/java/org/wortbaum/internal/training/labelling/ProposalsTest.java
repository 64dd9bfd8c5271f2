package org.wortbaum.internal.training.labelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

class ProposalsTest {
  private static final String RULES =
      """
      class N pos=NOUN
      class Adj pos=ADJ
      stem base of=N,Adj
      members base
      linker s joins=N
      compound N joins=N links=s
      suffix los makes=Adj joins=N
      """;

  private final Engine engine = engine();
  private final Proposals proposals = new Proposals(engine);

  private static Engine engine() {
    List<Line> lines = TextFile.lines("tiny", new ByteArrayInputStream(RULES.getBytes(UTF_8)));
    Rules rules = Rules.read(lines);
    LexiconCompiler compiler = new LexiconCompiler(rules, Inflection.read(List.of()));
    Map.of("hof", "NOUN", "tor", "NOUN", "weg", "NOUN", "rot", "ADJ")
        .forEach(
            (lemma, pos) -> {
              List<Entry> entries = List.of(new Entry(lemma, pos, "invariable"));
              compiler.add(
                  new Lexeme(lemma, rules.classOf(pos), Source.LISTED, entries, Map.of(), null));
            });
    Language language =
        compiler.finish(
            lines, Parameters.defaults(), WordTable.withRoomFor(0, Usage.BITS), Affinities.NONE);
    return Engines.of("tiny", new Bundle(language, FeatureWeights.NONE));
  }

  @Test
  void aCutNarrowsTheCandidates() {
    String right = "(N (N hof) (N (N tor) (N weg)))";
    String left = "(N (N (N hof) (N tor)) (N weg))";
    assertThat(trees("hoftorweg", Piece.open(0, 9))).containsExactly(right, left);
    assertThat(trees("hoftorweg", cut(0, 3, 9))).containsExactly(right);
    assertThat(trees("hoftorweg", cut(0, 6, 9))).containsExactly(left);
  }

  @Test
  void aLinkerMayBeCutOffOnEitherSideOrOnBoth() {
    for (Piece draft :
        List.of(cut(0, 3, 7), cut(0, 4, 7), node("", Piece.open(0, 3), cut(3, 4, 7)))) {
      assertThat(trees("hofstor", draft)).containsExactly("(N (N hof) (Link s) (N tor))");
    }
  }

  @Test
  void aPartThatIsCutAgainKeepsItsNodeBesideALinker() {
    assertThat(trees("hoftorsweg", node("", cut(0, 3, 7), Piece.open(7, 10))))
        .containsExactly("(N (N (N hof) (N tor)) (Link s) (N weg))");
    assertThat(trees("hofstorweg", node("", Piece.open(0, 3), cut(3, 7, 10))))
        .containsExactly("(N (N hof) (Link s) (N (N tor) (N weg)))");
    Piece unruly = node("", cut(0, 3, 4), cut(4, 7, 8));
    assertThat(trees("rotstorsweg", node("", unruly, Piece.open(8, 11))))
        .containsExactly("(N (N (Adj rot) (Link s) (N tor)) (Link s) (N weg))");
  }

  @Test
  void partsJoinThoughNoRuleJoinsThem() {
    assertThat(trees("rotlos", cut(0, 3, 6))).containsExactly("(Adj (Adj rot) (Suff los))");
    assertThat(trees("rotstor", node("", cut(0, 3, 4), Piece.open(4, 7))))
        .containsExactly("(N (Adj rot) (Link s) (N tor))");
  }

  @Test
  void herLabelsAndLemmasStand() {
    assertThat(trees("hofbar", node("Adj", Piece.open(0, 3), Piece.leaf("Suff", "", 3, 6))))
        .containsExactly("(Adj (N hof) (Suff bar))");
    assertThat(trees("höfweg", node("", Piece.leaf("", "hof", 0, 3), Piece.open(3, 6))))
        .containsExactly("(N (N hof) (N weg))");
    assertThat(trees("hoftor", Piece.leaf("", "hoftor", 0, 6))).containsExactly("(N hoftor)");
  }

  @Test
  void aConversionIsFilledIn() {
    assertThat(trees("hoftor", node("Adj", Piece.open(0, 6))))
        .containsExactly("(Adj (N (N hof) (N tor)))");
  }

  @Test
  void everySeriesOfCutsHasTreesAndTheyAgreeWithIt() {
    Random random = new Random(1);
    String word = "hofs-torweglos";
    for (int i = 0; i < 50; i++) {
      Piece draft = anyCuts(0, word.length(), random);
      assertThat(proposals.of(word, null, draft))
          .isNotEmpty()
          .allMatch(tree -> tree.isFinished() && draft.admits(List.of(tree)), draft.toString());
    }
  }

  @Test
  void aTreebanksTreeIsLaidOverItsWord() {
    Tree tree = TreebankReader.parse(new Line("test", 1, "(N (N (V hof)) (Link e) (N tor))"));
    Piece placed = Piece.of(tree, "höfetore", engine.language().rules());
    assertThat(placed.tree()).isEqualTo(tree);
    assertThat(placed.children()).map(Piece::end).containsExactly(3, 4, 8);
    assertThat(proposals.of("höfetore", null, placed)).containsExactly(placed);
  }

  private List<String> trees(String word, Piece draft) {
    return proposals.of(word, null, draft).stream().map(it -> Brackets.write(it.tree())).toList();
  }

  private static Piece anyCuts(int start, int end, Random random) {
    if (end - start == 1 || random.nextInt(3) == 0) {
      return Piece.open(start, end);
    }
    int place = random.nextInt(start + 1, end);
    return node("", anyCuts(start, place, random), anyCuts(place, end, random));
  }

  private static Piece cut(int start, int place, int end) {
    return node("", Piece.open(start, place), Piece.open(place, end));
  }

  private static Piece node(String label, Piece... children) {
    int end = children[children.length - 1].end();
    return new Piece(label, "", children[0].start(), end, List.of(children));
  }
}
