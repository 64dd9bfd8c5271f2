package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.treebank.Brackets;

/** One lexeme has one tree. */
class LexemesTest {
  private static final Wortbaum GERMAN = Wortbaum.german();

  private static Stream<Node> below(Node node) {
    return node.children().stream().flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }

  private static Node part(String word, String lemma) {
    return below(GERMAN.parse(word).tree())
        .filter(it -> it.lemma().equals(lemma))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "Gehaltserhöhung,erhöhen",
    "Anlage,anlegen",
    "Sonderangebot,anbieten",
    "Konzentrationslager,konzentrieren",
    "Softwareentwicklerin,Software",
    "Außenpolitiker,Politik",
    "Gebirgsbach,Gebirge",
    "Meeresbiologinnen,Biologe",
    "Deutschlandtag,Deutschland",
    "vierzehnjährig,vierzehn",
    "einundachtzigjährig,achtzig",
    "Zwanzigerpackung,Packung"
  })
  void anInnerLexemeHasItsLemmaAndItsOwnTree(String word, String lemma) {
    assertThat(Nodes.toTree(part(word, lemma))).isEqualTo(Nodes.toTree(GERMAN.parse(lemma).tree()));
  }

  @ParameterizedTest
  @CsvSource({
    "Zahlungsfähigkeit,Fähigkeit",
    "Wettbewerbsfähigkeit,Fähigkeit",
    "Drohnenfähigkeit,Fähigkeit",
    "Impfbereitschaft,Bereitschaft",
    "Salzwasserbeständigkeit,Beständigkeit",
    "Gutwilligkeit,keit",
    "Umweltfreundlichkeit,keit",
    "Fahrradfreundlichkeit,keit",
    "Arbeitslosigkeit,igkeit"
  })
  void aNounOfQualityEndsInANounIfItNamesAKindOfThat(String word, String last) {
    assertThat(GERMAN.parse(word).tree().children()).last().extracting(Node::lemma).isEqualTo(last);
  }

  @ParameterizedTest
  @CsvSource({
    "eingestellten,einstellen",
    "vorgestellter,vorstellen",
    "weggebende,weggeben",
    "zurückgeschickte,zurückschicken",
    "gefilmtem,filmen"
  })
  void aParticipleHasItsVerbsTreeInEveryLikelyReading(String word, String verb) {
    assertThat(GERMAN.readings(word, Pos.ADJ, 5))
        .filteredOn(reading -> reading.probability() > 0.05)
        .isNotEmpty()
        .map(reading -> Nodes.toTree(reading.analysis().tree().children().get(0)))
        .containsOnly(Nodes.toTree(GERMAN.parse(verb).tree()));
  }

  @ParameterizedTest
  @CsvSource({
    "Mais,,Mais,(N Mais)",
    "freigestellt,,freistellen,(V (Adj frei) (V stellen))",
    "niederknien,,niederknien,(V (Part nieder) (V knien))",
    "Weber,NOUN,Weber,(N (V weben) (Suff er))",
    "Obermaier,NOUN,Obermaier,(Name (Adj ober) (Name Maier))"
  })
  void theExactSearchAgreesOnAListedWord(String word, Pos hint, String lemma, String tree) {
    Engine engine = Engines.bundled("de");

    assertThat(List.of(engine.exhaustive().best(word, hint), engine.uncached().best(word, hint)))
        .extracting(Analysis::lemma, it -> Brackets.write(Nodes.toTree(it.tree())))
        .containsOnly(tuple(lemma, tree));
  }

  @ParameterizedTest
  @CsvSource({
    "Erhöhung,erhöhen,WORD",
    "Erhöhung,höhen,BOUND",
    "Erhöhung,ung,AFFIX",
    "Biogas,bio,BOUND",
    "dreistufig,Dreistufe,PHRASE"
  })
  void aPartSaysWhatItIs(String word, String lemma, Kind kind) {
    assertThat(GERMAN.kind(part(word, lemma))).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({"teilgenommen,nehmen,nomm", "ungehemmt,un,un", "Aufgaben,auf,Auf"})
  void aPartLiesOverItsLetters(String word, String lemma, String letters) {
    Node part = part(word, lemma);
    assertThat(word.substring(part.start(), part.end())).isEqualTo(letters);
  }

  @ParameterizedTest
  @CsvSource({"gefahrenträchtigen", "Buchgenossenschaft", "ungastlicherem"})
  void aWordsReadingsDoNotDependOnTheWordBefore(String word) {
    Engine engine = Engines.bundled("de");
    List<Reading> first = engine.readings(word, null, 3);
    for (String before :
        List.of(
            "Haustürschlüssel",
            "zorblig",
            "Eisenbahnbrückenbau",
            "unabänderlich",
            "Zorbgeschnörpfel",
            "Hausbootsteg")) {
      engine.readings(before, null, 2);
      assertThat(engine.readings(word, null, 3)).as("after " + before).isEqualTo(first);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "haustürschlüssel,",
    "Haustürschlüssel,NOUN",
    "gartenstühle,NOUN",
    "Wagen,VERB",
    "decken,NOUN"
  })
  void aStoredAnswerIsTheSearchsWithAHintAndInLowerCase(String word, Pos hint) {
    Engine engine = Engines.bundled("de");
    // The stored answers load after a few words.
    for (int i = 0; i < 20; i++) {
      assertThat(engine.best(word, hint)).isEqualTo(engine.uncached().best(word, hint));
    }
  }
}
