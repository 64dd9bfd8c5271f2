package org.wortbaum;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.text.Typography;

/** How text is cut into sentences and tokens. */
class SentenceCuttingTest {
  private static final Wortbaum GERMAN = Wortbaum.german();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          „Sonnenauf- und FPÖ-Chefs“, z. B. Ärzt*innen:ja | „ Sonnenauf- und FPÖ-Chefs “ , z. B. Ärzt*innen : ja
          (3,5 %) https://example.org/a.                  | ( 3,5 % ) https://example.org/a .
          Kund·innen und jede*r, CO₂-Wert                 | Kund·innen und jede*r , CO₂-Wert
          Lehrer(innen) und Haus(alt), 3 m/s              | Lehrer(innen) und Haus ( alt ) , 3 m / s
          Zum Bahnhof, ins Kino, zur IM                   | Zu dem Bahnhof , in das Kino , zu der IM
          Das war's, und gehts gut?                       | Das war es , und geht es gut ?
          Er wies auf Star Wars und Peter's tests         | Er wies auf Star Wars und Peter's tests
          """)
  void cutsTokens(String text, String tokens) {
    assertThat(
            GERMAN.parseText(text).get(0).tokens().stream().map(Token::word).collect(joining(" ")))
        .isEqualTo(tokens);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unver-⏎schließ-⏎bar               | unverschließbar
          Auf\u00ad⏎lage und Auﬂa-⏎ge       | Auflage und Auflage
          In-⏎und Ausland, In-⏎als auch     | In- und Ausland , In- als auch
          den-⏎noch Kür-⏎bis                | dennoch Kürbis
          E-⏎Mail, EU-⏎weit, 3-⏎fach        | E-Mail , EU-weit , 3-fach
          Baden-⏎Württemberg, Covid-⏎19     | Baden-Württemberg , Covid-19
          HAUS-⏎TÜR der EU-⏎USA             | HAUSTÜR der EU-USA
          Haus -⏎tür, Haus-⏎(tür)           | Haus - tür , Haus- ( tür )
          Haus-⏎⏎tür                        | Haus-
          """)
  void joinsWhatALineEndParted(String text, String tokens) {
    cutsTokens(text.replace("⏎", "\n"), tokens);
    cutsTokens(text.replace("⏎", " \r\n  "), tokens);
  }

  @Test
  void aJoinedWordCoversBothPieces() {
    assertThat(GERMAN.parseText("die Auf-\r\nlage da").get(0).tokens())
        .extracting(token -> token.word() + " " + token.start() + "-" + token.end())
        .containsExactly("die 0-3", "Auflage 4-14", "da 15-17");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a href=\"@\">Haus</a>",
        "<a href='@'>Haus</a>",
        "[Haus](@)",
        "[@](@)Haus",
        "**@**Haus",
        "_@_ Haus",
        "(@), Haus",
        "`@` Haus",
        "<td>@</td><td>Haus"
      })
  void anAddressEndsBeforeMarkup(String markup) {
    for (String address :
        List.of("https://example.org", "www.example.org/Bank_(Möbel)", "a@example.org")) {
      assertThat(GERMAN.parseText(markup.replace("@", address)).get(0).tokens())
          .extracting(Token::word)
          .contains(address, "Haus");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Vgl. Art. 5 GG dazu.",
        "Die Goethestr. 5 liegt dort.",
        "Gem. § 5 gilt nichts.",
        "Die Jacke in Gr. 42 passt.",
        "Er feiert am 3.\nMai den 100. Geburtstag von Ludwig XIV. in Paris.",
        "1. Der Mieter zahlt.",
        "Das ist seine Art.| Peter mag sie.",
        "Sie wurde 40.| Das feierte sie.",
        "Er kauft Äpfel usw.| Dann geht er.",
        "Titel|\n\nDr. Roth kam\r\nheim.| „Wer?“ fragte sie.| „Ich.“| Gut",
        "ich komme.| du auch?",
        "Wir brauchen|\n- Milch|\n- Eier"
      })
  void endsSentencesAtTheBars(String marked) {
    String text = marked.replace("|", "");
    assertThat(GERMAN.parseText(text))
        .extracting(sentence -> text.substring(sentence.start(), sentence.end()))
        .containsExactly(marked.split("\\|\\s*"));
  }

  @Test
  void offsetsIndexTheTextAsItWasGiven() {
    assertThat(GERMAN.parseText("😀\u00a0Haus\u00adtu\u0308r\r\nim").get(0).tokens())
        .extracting(token -> token.word() + " " + token.start() + "-" + token.end())
        .containsExactly("😀 0-2", "Haustür 3-12", "in 14-16", "dem 14-16");
  }

  @Test
  void aTextWithoutStopsComesInPieces() {
    assertThat(GERMAN.parseText("und so ".repeat(600)))
        .extracting(sentence -> sentence.tokens().size())
        .containsExactly(500, 500, 200);
  }

  @Property(seed = "1", tries = 500)
  void anyTextIsReadAndNothingIsLost(@ForAll("texts") String text) {
    StringBuilder covered = new StringBuilder();
    int end = 0;
    for (Sentence sentence : GERMAN.parseText(text)) {
      for (Token token : sentence.tokens()) {
        covered.append(text, Math.max(end, token.start()), token.end());
        end = token.end();
        assertThat(token.analysis().lemma()).isNotEmpty();
        assertThat(token.analysis().tree().end()).isBetween(0, token.word().length());
      }
    }
    assertThat(visible(covered.toString())).isEqualTo(visible(text));
  }

  @Provide
  Arbitrary<String> texts() {
    List<String> words =
        List.of(
            "Sie",
            "der",
            "ihr",
            "ruft",
            "hat",
            "Hör",
            "an",
            "zu",
            "im",
            "und",
            "dass",
            "als",
            "Vor",
            "be",
            "Nachteile",
            "gute",
            "s",
            "in",
            "www",
            "z",
            "3",
            "²",
            "İ",
            "ß",
            "😀",
            "ei".repeat(64));
    List<String> signs =
        List.of(
            " ", " ", " ", " ", " ", "", "", "-", "- ", " -", "- und ", ".", ". ", ", ", "'", "*",
            ":", "/", "@", "(", ")", "\n", "\u00ad", "\u0308", "\ud800");
    return Arbitraries.of(words)
        .flatMap(
            word ->
                Arbitraries.of(signs)
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(2)
                    .map(some -> word + String.join("", some)))
        .list()
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }

  private static String visible(String text) {
    return Typography.clean(text.replaceAll("\\s", ""));
  }
}
