package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;

/** Words as people type them. */
class TypedWordsTest {
  private static final Wortbaum MEMBERS = Wortbaum.german().withDepth(Depth.COMPOUND);

  private static String members(Node node) {
    return node.children().isEmpty()
        ? node.lemma()
        : node.children().stream()
            .filter(it -> !it.label().equals("Link"))
            .map(TypedWordsTest::members)
            .collect(Collectors.joining("+"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
      winterjacke Winterjacke Winter+Jacke
      sportsocken Sportsocke Sport+Socke
      gartenstühle Gartenstuhl Garten+Stuhl
      kinderbetten Kinderbett Kind+Bett
      yogamatten Yogamatte Yoga+Matte
      handyhüllen Handyhülle Handy+Hülle
      Huepfbaelle Hüpfball hüpfen+Ball
      Schaschlikspiesse Schaschlikspieß Schaschlik+Spieß
      Burostuhl Bürostuhl Büro+Stuhl
      Handtucher Handtuch Hand+Tuch
      Waschekorb Wäschekorb Wäsche+Korb
      Abtheilung Abteilung Abteilung
      geliked liken liken
      gedownloadet downloaden downloaden
      Bund Bund Bund
      Eukalyptusbonbon Eukalyptusbonbon Eukalyptus+Bonbon
      Hauptstr. Hauptstr. haupt+Str.
      Karl-Marx-Str. Karl-Marx-Str. Karl+Marx+Str.
      USB-C-Kabel USB-C-Kabel USB+C+Kabel
      CO₂-Ausstoß CO₂-Ausstoß CO₂+Ausstoß
      Schüler*innen-Vertretung Schülerinnen-Vertretung Schülerin+Vertretung
      Lehrer(innen) Lehrerin Lehrerin
      jede*r jeder jeder
      Schmerztabletten Schmerztablette Schmerz+Tablette
      Falle Falle Falle
      Kokos Kokos Kokos
      Bauernhäuser Bauernhaus Bauer+Haus
      Essbesteck Essbesteck essen+Besteck
      Pickerl Pickerl Pickerl
      Sigmadivertikulitis Sigmadivertikulitis Sigma+Divertikulitis
      Zahnärztin Zahnärztin Zahn+Ärztin
      Fußballspielerinnen Fußballspielerin Fuß+Ball+Spielerin
      Barrierefreiheit Barrierefreiheit Barriere+Freiheit
      arbeitsrechtlich arbeitsrechtlich Arbeit+rechtlich
      Außenspiegel Außenspiegel außen+Spiegel
      Superkleber Superkleber super+Kleber
      Führung Führung Führung
      unfreundlich unfreundlich unfreundlich
      hinterlassen hinterlassen hinterlassen
      """)
  void givesTheLemmaAndTheFreeMembers(String word, String lemma, String members) {
    Analysis analysis = MEMBERS.parse(word);
    assertThat(analysis.lemma() + " " + members(analysis.tree())).isEqualTo(lemma + " " + members);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decken", "schrauben", "pflanzen"})
  void bothReadingsAppearWhereBothAreReal(String word) {
    assertThat(MEMBERS.readings(word, null, 3))
        .extracting(it -> it.analysis().pos())
        .contains(Pos.VERB, Pos.NOUN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"laufen", "schöne", "gut", "gelesene", "umweltfreundlichen", "schon"})
  void otherWordsInLowerCaseAreNoNouns(String word) {
    assertThat(MEMBERS.parse(word).pos()).isNotIn(Pos.NOUN, Pos.PROPN);
  }

  @ParameterizedTest
  @CsvSource({
    "Huhn,Neut,Hühner",
    "Hühnerei,Neut,Hühnereier",
    "Krankenwagen,Masc,Krankenwagen",
    "Betriebspunkt,Masc,Betriebspunkte",
    "Armband,Neut,Armbänder",
    "Sammelband,Masc,Sammelbände",
    "Gartenbank,Fem,Gartenbänke",
    "Flügelmutter,Fem,Flügelmuttern",
    "Umsatzsteuer,Fem,Umsatzsteuern",
    "Gartentor,Neut,Gartentore",
    "Stent,Masc,Stents"
  })
  void aNounHasOnlyItsOwnGenderAndPlural(String lemma, String gender, String plural) {
    assertThat(MEMBERS.inflect(lemma, Pos.NOUN).stream().flatMap(it -> it.forms().stream()))
        .filteredOn(form -> form.feats().matches("Case=Nom.*Plur"))
        .containsExactly(new WordForm(plural, "Case=Nom|Gender=" + gender + "|Number=Plur"));
  }

  @ParameterizedTest
  @CsvSource({
    "umgehen,sein umgegangen; haben umgangen",
    "wiegen,haben gewogen; haben gewiegt",
    "vorbereiten,haben vorbereitet",
    "ankommen,sein angekommen",
    "fahren,sein haben gefahren"
  })
  void aVerbHasItsReadingsWithTheirAuxiliaries(String lemma, String perfects) {
    assertThat(
            MEMBERS.inflect(lemma, Pos.VERB).stream()
                .flatMap(
                    it ->
                        it.forms().stream()
                            .filter(form -> form.feats().equals("Tense=Past|VerbForm=Part"))
                            .map(form -> String.join(" ", it.auxiliaries()) + " " + form.text())))
        .containsExactly(perfects.split("; "));
  }

  /** Frequent compounds of two nouns, none of whose forms is a word in lower case. */
  @Provide
  Arbitrary<String> compounds() {
    Lexicon lexicon = Lexicon.bundled("de");
    return Arbitraries.of(
        lexicon.entries().stream()
            .filter(
                it ->
                    it.pos().equals("NOUN")
                        && !it.inflectionClass().contains("adjectival")
                        && lexicon.lookUp(it.lemma(), "PROPN").isEmpty()
                        && lexicon.frequency(it) >= 9
                        && it.lemma().length() >= 10)
            .map(Entry::lemma)
            .filter(
                lemma ->
                    members(MEMBERS.parse(lemma).tree())
                        .matches("\\p{Lu}\\p{Ll}+\\+\\p{Lu}\\p{Ll}+"))
            .filter(
                lemma ->
                    MEMBERS.inflect(lemma, Pos.NOUN).get(0).forms().stream()
                        .allMatch(
                            form -> lexicon.lookUp(form.text().toLowerCase(Locale.ROOT)).isEmpty()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "aber, CCONJ",
    "noch, ADV",
    "bis, ADP",
    "um, ADP",
    "ab, ADP",
    "zu, ADP",
    "Bakterioid, NOUN"
  })
  void aWordAloneHasItsUsualClass(String word, Pos pos) {
    assertThat(MEMBERS.parse(word).pos()).isEqualTo(pos);
  }

  @ParameterizedTest
  @CsvSource({"Duftsackchen, Duftsäckchen", "Filzhutchen, Filzhütchen", "Frauchen, Frauchen"})
  void aDiminutiveGetsItsDotsBack(String word, String lemma) {
    assertThat(MEMBERS.parse(word).lemma()).isEqualTo(lemma);
  }

  @Property(tries = 200, seed = "11")
  void aKnownCompoundKeepsItsMembersHoweverItIsTyped(@ForAll("compounds") String lemma) {
    String members = members(MEMBERS.parse(lemma).tree());
    for (WordForm form : MEMBERS.inflect(lemma, Pos.NOUN).get(0).forms()) {
      String text = form.text();
      String meant = MEMBERS.parse(text).lemma();
      if (!meant.equals(lemma) && !Lexicon.bundled("de").lookUp(meant, "NOUN").isEmpty()) {
        continue; // Werkstätten is also the plural of Werkstatt.
      }
      String digraphs =
          text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss");
      for (String typed :
          List.of(text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT), digraphs)) {
        assertThat(members(MEMBERS.parse(typed).tree())).as(typed).isEqualTo(members);
      }
    }
  }
}
