package org.wortbaum.internal.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BridgeTest {
  private final Bridge bridge = new Bridge();

  @BeforeEach
  void open() throws IOException {
    assertThat(ask("['open', 'de', 'compound', null, null, null]")).isEqualTo("null");
  }

  @Test
  void aRefusedWordKeepsItsPlace() throws IOException {
    assertThat(ask("['parse', 'noun', ['', 'Haustür']]"))
        .matches("\\['[^']*empty[^']*',\\['Haustür','NOUN',.*")
        .contains("['Haus','Tür']", "'N','Tür',4,7,null,0]");
  }

  @Test
  void aFaultEndsOnlyItsRequest() throws IOException {
    assertThat(ask("['parse', 'THING', ['Haus']]")).startsWith("{'cause':'pos must be one of");
    assertThat(ask("['open', 'de', 'compound', 'none.tsv', null, null]")).contains("none.tsv");
    assertThat(ask("['family', null, ['taub']]")).contains("['Taubheit','NOUN',1,'taub',");
  }

  @Test
  void givenTokensAreReadInTheirSentenceOrElseAlone() throws IOException {
    assertThat(
            ask(
                "['tokens', ['Wir', 'wagen', ' ', 'im', 'Autos', 'x'], [' ', ' ', '', ' ', '', '']]"))
        .startsWith(
            "[['wir',['wir']],['wagen',['wagen']],[' ',[]],['in',['in']],['Auto',['Auto']],");
  }

  @Test
  void measuresAreNumbersTextsOrNull() throws IOException {
    assertThat(ask("['measure', null, ['Haustür']]"))
        .contains("'letters':7,", "'left_lemma':'Haus'", "'form_frequency':null");
  }

  @Test
  void drawsATree() throws IOException {
    assertThat(ask("['draw', ['N', 'Haustür', ['N', 'Haus'], ['N', 'Tür']]]"))
        .contains("<svg", ">Haus<", ">Tür<");
  }

  /** Single quotes stand for double ones. */
  private String ask(String request) throws IOException {
    return new String(bridge.answer(request.replace('\'', '"')), UTF_8).replace('"', '\'');
  }
}
