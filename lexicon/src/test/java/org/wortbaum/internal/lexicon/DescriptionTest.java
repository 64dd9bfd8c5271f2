package org.wortbaum.internal.lexicon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;

class DescriptionTest {
  private static final String ENGLISH =
      """
      change y-to-i
        ([^aeiou])y  $1i
      join plural       # boxes, cities
        [sxzi]  e
      stem base = lemma
      trait noun
        stem plural = base y-to-i
        cell Number=Sing  {base}
        cell Number=Plur  {plural}<plural>s
      trait mass = noun
        lacks Number=Plur
      trait circular
        stem one = two
        stem two = one
        cell _  {one}
      """;

  private static Inflection read(String text) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line("rules", lines.size() + 1L, line)));
    return Inflection.read(lines);
  }

  @Test
  void anotherLanguageNeedsOnlyData() {
    assertThat(read(ENGLISH).paradigm(new Entry("city", "NOUN", "noun")))
        .containsExactly(
            new Form("city", "Number=Sing", 0, 4), new Form("cities", "Number=Plur", 0, 4));
  }

  @Test
  void aClassCanAddFeaturesAndListForms() {
    Entry entry = new Entry("ox", "NOUN", "mass:Animacy=Anim:Number=Plur@>en");
    assertThat(read(ENGLISH).paradigm(entry))
        .containsExactly(
            new Form("ox", "Animacy=Anim|Number=Sing", 0, 2),
            new Form("oxen", "Animacy=Anim|Number=Plur", 0, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "verb", "noun:", "noun:past=a>b", "noun:plural=x", "A=B", "circular"})
  void knowsWhatIsNoClass(String name) {
    assertThat(read(ENGLISH).hasClass(name)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          trait a/cel _ {lemma};         rules:2: unknown keyword 'cel'
          trait a/cell _ {lemma}<e>;     rules:2: no join is named 'e'
          trait a/cell Sing {lemma};     rules:2: expected Feature=Value
          trait a/trait a;               rules:2: 'a' is defined twice
          trait a = b;                   rules:1: no trait is named 'b'
          change c/(a b;                 rules:2: bad pattern
          change c/a $1;                 rules:2: No group 1
          """)
  void aFaultNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }
}
