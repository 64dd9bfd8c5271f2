package org.wortbaum.internal.parser.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.analyzer.index.Image;
import org.wortbaum.internal.parser.bundle.KnownTrees;
import org.wortbaum.internal.parser.compile.KnownTreesWriter;

class KnownTreesTest {
  private static final List<String> WORDS =
      List.of("Amtslesungen", "unlesbar", "sprachlich", "Haustürzeitamt", "Zorb", "TürAmt");

  private final Engine engine = TinyLanguage.engine(WORDS.toArray(String[]::new));
  private final KnownTrees known = stored();

  private KnownTrees stored() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    KnownTreesWriter.write(engine, WORDS::forEach, bytes);
    return new KnownTrees(
        new Image.Reader(new ByteArrayInputStream(bytes.toByteArray())),
        engine.language().usages());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Amtslesungen",
        "amtslesungen",
        "unlesbar",
        "sprachlich",
        "Haustürzeitamt",
        "Zorb"
      })
  void aStoredReadingIsTheSearchsWithItsProbability(String word) {
    assertThat(known.get(word)).isEqualTo(engine.readings(word, null, 1).get(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Haustür", "Unlesbar", "ZORB", "TürAmt", "Türamt"})
  void anotherWordOrAnotherCaseHasNone(String word) {
    assertThat(known.get(word)).isNull();
  }
}
