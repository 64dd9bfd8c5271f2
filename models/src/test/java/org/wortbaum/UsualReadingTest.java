package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Of the lexemes that share some letters, German words get the one that is usually meant. */
class UsualReadingTest {
  private static final Wortbaum GERMAN = Wortbaum.german();

  @Test
  void eachStatedReadingOfAFormHasItsShare() throws IOException {
    List<String> off = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("src/main/data/de/usual/forms.txt"))) {
      List<String> fields = List.of(line.split("\\s+", -1));
      for (int i = 1; i < fields.size() && !line.startsWith("#"); i++) {
        String[] stated = fields.get(i).split("[/=]", -1);
        double share = stated.length > 2 ? Integer.parseInt(stated[2]) / 10.0 : 1;
        double found = share(fields.get(0), stated[0], stated[1]);
        if (Math.abs(found - share) > 0.1) {
          off.add(line + " has " + found);
        }
      }
    }
    assertThat(off).isEmpty();
  }

  @Test
  void neitherOfTwoLiveReadingsIsSure() {
    assertThat(share("weiß", "wissen", "V")).isCloseTo(0.5, within(0.25));
    assertThat(share("weiß", "weiß", "Adj")).isCloseTo(0.5, within(0.25));
  }

  @ParameterizedTest
  @CsvSource({
    "aß, essen, VERB",
    "durchführen, durchführen, VERB",
    "vermisst, vermissen, VERB",
    "Datteln, Dattel, NOUN",
    "Lederwesten, Lederweste, NOUN",
    "Kabelendmuffen, Kabelendmuffe, NOUN",
    "Erholungsorte, Erholungsort, NOUN",
    "Masse, Masse, NOUN",
    "Schmortöpfe, Schmortopf, NOUN",
    "Mikrotome, Mikrotom, NOUN",
    "Keratolytika, Keratolytikum, NOUN",
    "Katalogisate, Katalogisat, NOUN",
    "Sorgerechtes, Sorgerecht, NOUN",
    "Leider, leider, ADV",
    "Reich, Reich, NOUN",
    "Wolfertshausen, Wolfertshausen, PROPN",
    "Gelsenkirchen, Gelsenkirchen, PROPN",
    "Garmisch-Partenkirchen, Garmisch-Partenkirchen, PROPN"
  })
  void lemma(String form, String lemma, Pos pos) {
    assertThat(GERMAN.parse(form))
        .extracting(Analysis::lemma, Analysis::pos)
        .containsExactly(lemma, pos);
  }

  @ParameterizedTest
  @CsvSource({
    "Allesschneider, alles Schneider",
    "Kochfeld, kochen Feld",
    "Leinengarn, Leinen Garn",
    "Abfalltonne, Abfall Tonne",
    "Erdanker, Erde Anker",
    "Webstühle, weben Stuhl",
    "Webagentur, Web Agentur",
    "Personalabbau, Personal Abbau",
    "Eichamt, eichen Amt",
    "Schwulenverband, Schwule Verband",
    "Absichtserklärung, Absicht Erklärung",
    "Poliertücher, polieren Tuch",
    "Badschrank, Bad Schrank",
    "Omikron-Variante, Omikron Variante",
    "Konrad-Adenauer-Platz, Konrad Adenauer Platz",
    "80er-Jahre, 80er Jahr",
    "Psychologe, Psychologe",
    "Demokratie, Demokratie",
    "Gesangspädagogin, Gesang Pädagogin"
  })
  void members(String word, String members) {
    assertThat(
            GERMAN.withDepth(Depth.COMPOUND).parse(word).tree().leaves().stream()
                .filter(leaf -> !leaf.label().equals("Link"))
                .map(Node::lemma))
        .containsExactly(members.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "Nicht-Raucherzone, Zone",
    "Nicht-Schwimmerbecken, Becken",
    "Ex-Bundeskanzler, Bundeskanzler",
    "Formel-1-Rennen, Rennen",
    "Omega-3-Fettsäure, Fettsäure"
  })
  void theHeadOfAWordWithAHyphen(String word, String head) {
    assertThat(GERMAN.parse(word).tree().children()).last().extracting(Node::lemma).isEqualTo(head);
  }

  @ParameterizedTest
  @CsvSource({"abgeleckt, ablecken", "ansprechend, ansprechen", "eingeplant, einplanen"})
  void aParticipleThatIsAskedForAsAnAdjectiveKeepsItsVerb(String participle, String verb) {
    assertThat(GERMAN.parse(participle, Pos.ADJ).tree().children())
        .extracting(Node::lemma)
        .containsExactly(verb);
  }

  @ParameterizedTest
  @CsvSource({"befreien, frei", "verengen, eng", "verzinken, Zink", "entgiften, Gift"})
  void theBaseOfAPrefixVerb(String verb, String base) {
    assertThat(GERMAN.parse(verb).tree().leaves()).last().extracting(Node::lemma).isEqualTo(base);
  }

  @ParameterizedTest
  @CsvSource({
    "molestieren, molestiert",
    "ruminieren, ruminiert",
    "fortifizieren, fortifiziert",
    "anästhetisieren, anästhetisiert",
    "hineinquietschen, hineingequietscht",
    "herumtelefonieren, herumtelefoniert",
    "outsourcen, outgesourct",
    "geiern, gegeiert"
  })
  void aVerbHasOnlyAParticleThatIsOne(String verb, String participle) {
    assertThat(
            GERMAN.inflect(verb, Pos.VERB).stream()
                .flatMap(paradigm -> paradigm.forms().stream())
                .filter(form -> form.feats().equals("Tense=Past|VerbForm=Part"))
                .map(WordForm::text))
        .containsExactly(participle);
  }

  private static double share(String form, String lemma, String label) {
    return GERMAN.readings(form, null, 40).stream()
        .filter(it -> it.analysis().lemma().equalsIgnoreCase(lemma))
        .filter(it -> it.analysis().tree().label().equals(label))
        .mapToDouble(Reading::probability)
        .sum();
  }
}
