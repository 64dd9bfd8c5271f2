package org.wortbaum.internal.lucene.parts;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.lucene.lists.FunctionWords;

class PieceSplitterTest {
  private final PieceSplitter splitter =
      new PieceSplitter(
          word -> List.of(new Part(word, "N", 0, 1, 0, word.length(), false)),
          FunctionWords.STOP_WORDS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Haus        | Haus:0-1
          E-Bike      | EBike:0-2 E:0-1 Bike:1-2
          3,5mm       | 3,5mm:0-2 3,5:0-1 mm:1-2
          3-4         | 3:0-1 4:1-2
          USB-C-Kabel | USBCKabel:0-3 USBC:0-2 USB:0-1 CKabel:1-3 C:1-2 Kabel:2-3
          DIN-A4      | DINA4:0-3 DIN:0-1 A4:1-3 A:1-2 4:2-3
          Plug-in     | Plugin:0-1 Plug:0-1
          an-aus      | anaus:0-1
          """)
  void laysOutPiecesAndTheirJoins(String token, String arcs) {
    assertThat(
            splitter.parts(token).stream()
                .map(part -> part.term() + ":" + part.from() + "-" + part.to())
                .collect(joining(" ")))
        .isEqualTo(arcs);
  }

  @Test
  void aPieceHasItsOwnOffsets() {
    assertThat(splitter.parts("WH-1000XM5"))
        .contains(new Part("XM", "N", 2, 3, 7, 9, false))
        .contains(new Part("1000", "N", 1, 2, 3, 7, false));
  }
}
