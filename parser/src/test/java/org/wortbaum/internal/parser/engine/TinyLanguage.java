package org.wortbaum.internal.parser.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wortbaum.internal.analyzer.compile.Lexeme;
import org.wortbaum.internal.analyzer.compile.LexiconCompiler;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.Line;

/** A few German words and rules, compiled as the real ones are. */
public final class TinyLanguage {
  private static final String INFLECTION =
      """
      stem base = lemma
      trait invariable
        cell _  {lemma}
      trait noun
        cell Number=Sing  {base}
        cell Number=Plur  {base}en
      """;

  private static final String RULES =
      """
      class N    pos=NOUN  capital=yes
      class Adj  pos=ADJ
      class V    pos=VERB
      origin native
      origin foreign  al
      stem base   of=N,Adj
      stem base   of=V  en>
      stem short  of=N  e>
      members base
      linker s  joins=N
      compound N  joins=N  links=s  cost=1
      prefix un   joins=Adj  cost=1
      prefix ur   joins=N  complexity=simple  cost=1
      suffix bar  makes=Adj  joins=V
      suffix lich  makes=Adj  joins=N  stems=base,short
      suffix ität  makes=N  joins=Adj  origin=foreign  class=noun
      suffix ung  makes=N  joins=V  class=noun
      guess N
      respell ae>ä ue>ü  cost=2
      respell a>ä u>ü  unless=äü  weak=yes  cost=4
      """;

  private TinyLanguage() {}

  public static Engine engine(String... attested) {
    WordTable usages = WordTable.withRoomFor(attested.length, Usage.BITS);
    for (String word : attested) {
      int capital = Character.isUpperCase(word.charAt(0)) ? 1 : 0;
      usages.put(Fingerprint.of(word), Usage.of(capital, 1 - capital, 0, 0));
    }
    List<Line> ruleLines = lines(RULES);
    Rules rules = Rules.read(ruleLines);
    LexiconCompiler compiler = new LexiconCompiler(rules, Inflection.read(lines(INFLECTION)));
    Map<String, String> words =
        Map.of(
            "NOUN",
            "Haus Tür Sprache Amt Zeit Stau Staub Ecke Becken Samt",
            "ADJ",
            "klar real",
            "VERB",
            "lesen");
    words.forEach(
        (pos, lemmas) -> {
          for (String lemma : lemmas.split(" ")) {
            Entry entry = new Entry(lemma, pos, pos.equals("NOUN") ? "noun" : "invariable");
            compiler.add(
                new Lexeme(
                    lemma, rules.classOf(pos), Source.LISTED, List.of(entry), Map.of(), null));
          }
        });
    return Engines.of(
        "de",
        new Bundle(
            compiler.finish(ruleLines, Parameters.defaults(), usages, Affinities.NONE),
            FeatureWeights.NONE));
  }

  private static List<Line> lines(String text) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line("tiny", lines.size() + 1, line)));
    return lines;
  }
}
