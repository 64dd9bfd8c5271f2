package org.wortbaum.internal.analyzer.lattice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** A few nouns and rules, compiled as the real ones are. */
final class TinyLexicon {
  private static final String INFLECTION =
      """
      stem base = lemma
      trait invariable
        cell _  {lemma}
      """;
  private static final String RULES =
      """
      class N    pos=NOUN  capital=yes
      class Adj  pos=ADJ
      class Num  pos=NUM
      origin native
      stem base  of=N,Adj
      members base
      linker s -  joins=N,Num
      compound N  joins=N,Adj,Num  links=s
      compound Adj  joins=N
      guess N  places=first,last
      respell ss>ß  cost=2
      respell ae>ä ue>ü  cost=2
      respell a>ä u>ü  unless=äü  weak=yes  cost=4
      respell ff>fff  rare=yes  cost=5
      """;

  static final Language LANGUAGE = compile();

  private TinyLexicon() {}

  static Spelling spelling(String word) {
    return Spelling.of(word, List.of());
  }

  /** The letters of the edges that pass a test. */
  static List<String> letters(String word, Lattice lattice, Predicate<Edge> test) {
    return IntStream.range(0, lattice.size())
        .mapToObj(lattice::edge)
        .filter(test)
        .map(edge -> word.substring(edge.start(), edge.end()))
        .toList();
  }

  private static Language compile() {
    Rules rules = Rules.read(lines(RULES));
    LexiconCompiler compiler = new LexiconCompiler(rules, Inflection.read(lines(INFLECTION)));
    for (String lemma :
        "Stau Staub Becken Ecken Büro Stuhl Straße Bär Bar Amt Samt blau Schiff Fahrt Lau"
            .split(" ")) {
      String pos = Character.isUpperCase(lemma.charAt(0)) ? "NOUN" : "ADJ";
      List<Entry> entries = List.of(new Entry(lemma, pos, "invariable"));
      compiler.add(new Lexeme(lemma, rules.classOf(pos), Source.LISTED, entries, Map.of(), null));
    }
    return compiler.finish(
        lines(RULES), Parameters.defaults(), WordTable.withRoomFor(0, Usage.BITS), Affinities.NONE);
  }

  private static List<Line> lines(String text) {
    return TextFile.lines("tiny", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
