package org.wortbaum.internal.analyzer.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wortbaum.internal.analyzer.rules.Rules;

class SpellingTest {
  private static final List<Rules.Mark> MARKS = List.of(new Rules.Mark("*", "in", false, ""));

  @Test
  void decomposedLettersInvisibleSignsAndGenderMarksKeepTheirPlaces() {
    Spelling word = Spelling.of("A\u0308rz\u00adt*in", MARKS);
    assertThat(word.text(0, word.length())).isEqualTo("ärztin");
    assertThat(word.typedEnd(1)).isEqualTo(2);
    assertThat(word.typedEnd(4)).isEqualTo(6);
    assertThat(word.typedStart(4)).isEqualTo(7);
  }

  @Test
  void aStarElsewhereStays() {
    assertThat(Spelling.of("a*b", MARKS).text(0, 3)).isEqualTo("a*b");
  }

  @Test
  void aRespelledLetterCoversWhatWasTyped() {
    Spelling word =
        Spelling.of("Fuesse", MARKS)
            .respell(1, new Rules.Respelling("ue", "ü", 0, "", false, false, 1));
    assertThat(word.text(0, word.length())).isEqualTo("füsse");
    assertThat(word.typedEnd(2)).isEqualTo(3);
    assertThat(word.cost()).isEqualTo(1);
  }

  @Test
  void aSharedConsonantGoesToTheSecondPart() {
    Spelling word =
        Spelling.of("Schiffahrt", MARKS)
            .respell(4, new Rules.Respelling("ff", "fff", 0, "", true, true, 1));
    assertThat(word.typedEnd(6)).isEqualTo(word.typedStart(6)).isEqualTo(5);
  }

  @Test
  void aSpansFingerprintIsThatOfItsText() {
    assertThat(Spelling.of("Haustür", MARKS).fingerprint(4, 7)).isEqualTo(Fingerprint.of("Tür"));
  }

  @Test
  void theLettersOfALigatureShareItsPlace() {
    Spelling word = Spelling.of("Auﬂage", MARKS);
    assertThat(word.text(0, word.length())).isEqualTo("auflage");
    assertThat(word.typedEnd(3)).isEqualTo(word.typedStart(3)).isEqualTo(2);
    assertThat(word.typedEnd(7)).isEqualTo(6);
  }

  @Test
  void punctuationAroundAWordIsLeftOut() {
    for (String typed :
        List.of(
            "Haus,", "„Haus“.", "(Haus)", "(Haus", "'Haus'", "‚Haus‘?!", "**Haus**", "Haus...")) {
      Spelling word = Spelling.of(typed, MARKS);
      assertThat(word.text(0, word.length())).as(typed).isEqualTo("haus");
      assertThat(typed.substring(word.typedStart(0), word.typedEnd(4))).isEqualTo("Haus");
      assertThat(word.hasInnerCapital(0, 4)).isFalse();
    }
  }

  @Test
  void aWordKeepsItsOwnSigns() {
    for (String typed :
        List.of("usw.", "hans'", "'s", "(un)klar", "haus(tür)", "haus-", "?!", "(")) {
      Spelling word = Spelling.of(typed, MARKS);
      assertThat(word.text(0, word.length())).isEqualTo(typed);
    }
  }
}
