package org.wortbaum.internal.parser.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.TinyLanguage;

class StoredAnswersTest {
  private static final List<String> WORDS =
      List.of("Amtslesungen", "Haustürzeitamt", "TürAmt", "Zorb", "sprachlich", "unlesbar");

  private final Engine engine = TinyLanguage.engine(WORDS.toArray(String[]::new));
  private final StoredAnswers answers = stored();

  private Reading search(String word) {
    return engine.readings(word, null, 1).get(0);
  }

  private StoredAnswers stored() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StoredAnswersWriter.write(this::search, WORDS::forEach, bytes);
    return new StoredAnswers(new Image.Reader(new ByteArrayInputStream(bytes.toByteArray())));
  }

  @Test
  void aStoredReadingIsTheSearchsWithItsProbability() {
    assertThat(WORDS).allSatisfy(word -> assertThat(answers.get(word)).isEqualTo(search(word)));
  }

  @Test
  void aTreeTooWideForTheTablesIsLeftToTheSearch() {
    Node leaf = search("Amt").analysis().tree();
    Node wide = new Node("N", "Amt", 0, 3, Formation.COMPOUNDING, Collections.nCopies(8, leaf));
    Reading reading = new Reading(new Analysis("Amt", Pos.NOUN, List.of(), false, wide), 1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StoredAnswersWriter.write(
        word -> word.equals("Amt") ? reading : search(word), List.of("Amt", "Tür")::forEach, bytes);
    StoredAnswers stored =
        new StoredAnswers(new Image.Reader(new ByteArrayInputStream(bytes.toByteArray())));

    assertThat(stored.get("Amt")).isNull();
    assertThat(stored.get("Tür")).isEqualTo(search("Tür"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Haustür", "Unlesbar", "ZORB", "Türamt", "Zorbe", "Zorb\0", ""})
  void anotherWordOrAnotherCaseHasNone(String word) {
    assertThat(answers.get(word)).isNull();
  }
}
