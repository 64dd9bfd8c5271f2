package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A word gets the reading that fits its sentence. */
class SentenceReadingTest {
  private static final Wortbaum GERMAN = Wortbaum.german();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Ich komme morgen.                  | Ich        | ich       | PRON
          Aber das stimmt nicht.             | Aber       | aber      | CCONJ
          Im Haus ist es kalt.               | In         | in        | ADP
          Mit dem Bus geht es schneller.     | Mit        | mit       | ADP
          Leider ist es zu spät.             | Leider     | leider    | ADV
          Leider ist es zu spät.             | zu         | zu        | ADV
          Können Sie mir helfen?             | Können     | können    | AUX
          Können Sie mir helfen?             | Sie        | Sie       | PRON
          Hast du Zeit?                      | Hast       | haben     | VERB
          Hast du heute schon mit ihm geredet? | Hast     | haben     | AUX
          Er wolle bald gehen.               | wolle      | wollen    | AUX
          Verkaufe gut erhaltenes Fahrrad.   | Verkaufe   | verkaufen | VERB
          Wir helfen ihm.                    | ihm        | er        | PRON
          Er hat weder Geld noch Zeit.       | noch       | noch      | CCONJ
          Sie kam mit über 100 Gästen.       | über       | über      | ADV
          Wir warten bis er kommt.           | bis        | bis       | SCONJ
          Das gilt laut Gesetz.              | laut       | laut      | ADP
          Eine Gewalt ergänzt die andere.    | die        | der       | DET
          Gibt es was Neues?                 | Neues      | neu       | ADJ
          Melden Sie sich an!                | Melden     | melden    | VERB
          Gute Idee.                         | Gute       | gut       | ADJ
          Sein Hund bellt.                   | Sein       | sein      | DET
          Er kam mit einer Tasche.           | einer      | ein       | DET
          Ich helfe meiner Mutter.           | meiner     | mein      | DET
          Wir suchen meinen Hund.            | meinen     | mein      | DET
          Was meinen die anderen?            | meinen     | meinen    | VERB
          Er ist Arzt geworden.              | geworden   | werden    | VERB
          Nach einigen Tagen ging er.        | einigen    | einige    | DET
          Wir hatten einen tollen Tag.       | tollen     | toll      | ADJ
          Du stärkst das Team.               | stärkst    | stärken   | VERB
          Sie hat die Sperre umgangen.       | umgangen   | umgehen   | VERB
          Er holt die bestellten Waren.      | bestellten | bestellt  | ADJ
          Wir trafen einen Münchner Lehrer.  | Münchner   | Münchner  | ADJ
          Beim Wandern denkt er nach.        | Wandern    | Wandern   | NOUN
          Sie kommt am 3. Mai.               | 3.         | 3.        | ADJ
          Wir wollen ins Kino gehn.          | gehn       | gehen     | VERB
          Das ist 'ne gute Idee.             | 'ne        | ein       | DET
          Er kauft z.B. Brot.                | z.B.       | z.B.      | ADV
          ich habe eine neue jacke gekauft   | jacke      | Jacke     | NOUN
          BITTE NICHT AUS DEM FENSTER LEHNEN | DEM        | der       | DET
          Wie geht’s dir?                    | geht       | gehen     | VERB
          So ist's gut.                      | ist        | sein      | AUX
          Wenn's regnet, bleiben wir.        | Wenn       | wenn      | SCONJ
          Hat's geklappt?                    | Hat        | haben     | AUX
          Er geht durch's Haus.              | das        | der       | DET
          Gibts das?                         | Gibt       | geben     | VERB
          Gestern hat der Kanzler geredet.   | Gestern    | gestern   | ADV
          Niemand weiß, wer das war.         | weiß       | wissen    | VERB
          Die Wand ist weiß.                 | weiß       | weiß      | ADJ
          Er lebt in den Vereinigten Staaten. | Vereinigten | vereinigt | ADJ
          Sie hilft beim Roten Kreuz.        | Roten      | rot       | ADJ
          Ich weiß, dass die Angestellten Kaffee trinken. | Angestellten | Angestellte | NOUN
          Ich habe Musik gehört.             | gehört     | hören     | VERB
          Das Haus hat ihm gehört.           | gehört     | gehören   | VERB
          Der Film hat uns gefallen.         | gefallen   | gefallen  | VERB
          Der Preis ist gefallen.            | gefallen   | fallen    | VERB
          Er hat mir dazu geraten.           | geraten    | raten     | VERB
          Wir woll'n nach Hause geh'n.       | geh'n      | gehen     | VERB
          Die heil'gen Könige ziehen weiter. | heil'gen   | heilig    | ADJ
          Es gibt z. B. Brot.                | B.         | b.        | ADV
          Morgen klappts bestimmt.           | klappt     | klappen   | VERB
          """)
  void choosesLemmaAndClass(String text, String word, String lemma, Pos pos) {
    assertThat(token(text, word).analysis())
        .extracting(Analysis::lemma, Analysis::pos)
        .containsExactly(lemma, pos);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sie spielen mit den neuen Bällen.    ; neuen    ; Case=Dat|Degree=Pos|Number=Plur
          Er steht im Garten des Nachbarn.     ; Nachbarn ; Case=Gen|Gender=Masc|Number=Sing
          Er kauft guten Wein.                 ; Wein     ; Case=Acc|Gender=Masc|Number=Sing
          Den Hund hat die Katze gebissen.     ; Katze    ; Case=Nom|Gender=Fem|Number=Sing
          Er sieht die Katze.                  ; Katze    ; Case=Acc|Gender=Fem|Number=Sing
          Wir essen mit Messer und Gabel.      ; Gabel    ; Case=Dat|Gender=Fem|Number=Sing
          Er wird Lehrer.                      ; Er       ; Case=Nom|Gender=Masc|Number=Sing|Person=3|PronType=Prs
          Sie lachen.                          ; Sie      ; Case=Nom|Number=Plur|Person=3|PronType=Prs
          Heute lacht ihr.                     ; lacht    ; Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin
          Ich hab keine Zeit.                  ; hab      ; Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin
          Er sagt, er komme später.            ; komme    ; Mood=Sub|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin
          Ich kam und sah das Haus.            ; sah      ; Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin
          Mach das Fenster zu!                 ; Mach     ; Mood=Imp|Number=Sing|Person=2|VerbForm=Fin
          Er hat es bekommen.                  ; bekommen ; Tense=Past|VerbForm=Part
          Er kann es bekommen.                 ; bekommen ; VerbForm=Inf
          Der Mann, der dort steht, lacht.     ; lacht    ; Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin
          Das Haus, in dem er wohnt, ist alt.  ; alt      ; Degree=Pos
          """)
  void narrowsFeaturesByAgreement(String text, String word, String feats) {
    assertThat(token(text, word).analysis().feats()).containsExactly(feats);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Die Frau sieht die Katze.                 | Frau       | Nom
          Die Frau sieht die Katze.                 | Katze      | Acc
          Das Buch hat sie gelesen.                 | Buch       | Acc
          Kritik übte die Opposition.               | Kritik     | Acc
          Kuchen gibt es immer.                     | Kuchen     | Acc
          Er hilft Frauen.                          | Frauen     | Dat
          Er kennt die Städte der Region.           | Region     | Gen
          Heute hilft das Kind der Mutter.          | Mutter     | Dat
          Das ist in Ordnung.                       | Ordnung    | Dat
          Er bringt das in Ordnung.                 | Ordnung    | Acc
          Wir reden über Politik.                   | Politik    | Acc
          Sie kommt mit Brot, Butter und Milch.     | Milch      | Dat
          Er spricht mit dem vom Gast gerufenen Arzt. | Arzt     | Dat
          Schöne Aussicht.                          | Aussicht   | Nom
          """)
  void choosesTheLikeliestCase(String text, String word, String value) {
    assertThat(token(text, word).analysis().feats())
        .isNotEmpty()
        .allMatch(set -> set.startsWith("Case=" + value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Der Zug kommt um acht an.                          | ankommen
          Nimmt sie an den Sonn- und Feiertagen teil?        | teilnehmen Sonntag
          Wir kaufen heute ein.                              | einkaufen
          Er nimmt am Kurs teil.                             | teilnehmen
          Das hängt vom Wetter ab.                           | abhängen
          Er stand früh auf.                                 | aufstehen
          Der Deich hielt stand.                             | standhalten
          Ruf mich bitte morgen an.                          | anrufen
          Er ist farb- und geruchlos.                        | farblos
          Hör endlich auf!                                   | aufhören
          Er sieht aus wie sein Vater.                       | aussehen
          Sie hört auf zu rauchen.                           | aufhören
          Sie bauen das Haus, das abgebrannt ist, wieder auf. | aufbauen
          Man stellt die Ordnung wieder her.                 | wiederherstellen
          Er zog die Schuhe an und ging zum Ufer hinunter.   | anziehen hinuntergehen
          Er ist gestern zurück gekommen.                    | zurückkommen
          Vor- und Nachteile                                 | Vorteil
          Sonn- und Feiertage                                | Sonntag
          Kinder- und Jugendbücher                           | Kinderbuch
          be- und entladen                                   | beladen
          Groß- und Einzelhandel                             | Großhandel
          An- und Abreise                                    | Anreise
          Obst- und Gemüseabteilung                          | Obstabteilung
          Hals-, Nasen- und Ohrenarzt                        | Halsarzt Nasenarzt
          Der Ein-/Ausgang liegt hinten.                     | Eingang
          Es gibt kurz- oder langfristige Hilfen.            | kurzfristig
          Die Herstellungskosten und -preise steigen.        | Herstellungspreis
          Sonnenauf- und -untergang                          | Sonnenaufgang Sonnenuntergang
          """)
  void joinsWordsInPieces(String text, String fullLemmas) {
    assertThat(tokens(GERMAN, text).stream().map(Token::fullLemma).filter(Objects::nonNull))
        .containsExactly(fullLemmas.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Das Licht ist aus.",
        "Er wartet auf den Bus.",
        "Wir schwimmen ab und zu.",
        "Er liebt sie vom ersten Tag an.",
        "Sie betet vor und nach dem Essen.",
        "Das führt dazu, dass er geht.",
        "Ich weiß, dass er anruft."
      })
  void findsNoParticleWhereThereIsNone(String text) {
    assertThat(tokens(GERMAN, text)).extracting(Token::fullLemma).containsOnlyNulls();
  }

  @Test
  void aWordInPiecesKeepsItsLemmaAndHasTheWholeTree() {
    Analysis verb = token("Sie ruft ihre Mutter an.", "ruft").analysis();
    assertThat(verb.lemma()).isEqualTo("rufen");
    assertThat(verb.tree().children())
        .extracting(part -> part.lemma() + " " + part.start() + "-" + part.end())
        .containsExactly("an 0-0", "rufen 0-3");
    Analysis member = token("Kinder- und Jugendbücher", "Kinder-").analysis();
    assertThat(member.lemma()).isEqualTo("Kind");
    assertThat(member.tree().children())
        .extracting(part -> part.lemma() + " " + part.start() + "-" + part.end())
        .containsExactly("Kind 0-4", "er 4-6", "Buch 6-6");
  }

  @Test
  void followsDepthAndLexicon(@TempDir Path folder) throws IOException {
    Path words = Files.writeString(folder.resolve("words.tsv"), "Sommerkleid\tNOUN\t_\twhole\n");
    assertThat(parts(GERMAN, "ein Sommerkleid")).containsExactly("Sommer", "Kleid");
    assertThat(parts(GERMAN.withLexicon(words), "ein Sommerkleid")).isEmpty();
    assertThat(parts(GERMAN, "die Freundschaft")).hasSize(2);
    assertThat(parts(GERMAN.withDepth(Depth.COMPOUND), "die Freundschaft")).isEmpty();
  }

  @Test
  void englishGoesWordByWord() {
    assertThat(tokens(Wortbaum.english(), "Unhappy dogs bark."))
        .extracting(Token::analysis)
        .contains(Wortbaum.english().parse("dogs"))
        .hasSize(4);
  }

  private static List<String> parts(Wortbaum parser, String phrase) {
    return tokens(parser, phrase).get(1).analysis().tree().children().stream()
        .map(Node::lemma)
        .toList();
  }

  private static Token token(String text, String word) {
    return tokens(GERMAN, text).stream()
        .filter(it -> it.word().equals(word))
        .findFirst()
        .orElseThrow();
  }

  private static List<Token> tokens(Wortbaum parser, String text) {
    return parser.parseText(text).stream().flatMap(it -> it.tokens().stream()).toList();
  }
}
