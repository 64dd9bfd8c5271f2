package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;

/** Each form that {@code inflect} gives has its lemma among its readings, without any hint. */
class InflectedBackTest {
  private static final int READINGS = 50;
  private static final Wortbaum GERMAN = Wortbaum.german();
  private static final Lexicon LEXICON = Lexicon.bundled("de");

  private static Arbitrary<String> lemmas(String pattern, String... classes) {
    List<String> lemmas =
        LEXICON.entries().stream()
            .filter(it -> List.of(classes).contains(it.pos()) && LEXICON.use(it) != Use.RARE)
            .map(Entry::lemma)
            .filter(it -> it.matches(pattern))
            .toList();
    return Arbitraries.randomValue(random -> lemmas.get(random.nextInt(lemmas.size())));
  }

  @Provide
  Arbitrary<String> lexemes() {
    return lemmas("\\p{L}+", "NOUN", "ADJ", "VERB");
  }

  @Provide
  Arbitrary<String> compounds() {
    return Combinators.combine(
            Arbitraries.of("Garten", "Sicherheits", "Schrauben", "Koch", "Groß"),
            lemmas("\\p{Lu}\\p{Ll}{4,10}", "NOUN"))
        .as((first, head) -> first + Character.toLowerCase(head.charAt(0)) + head.substring(1));
  }

  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void aLexeme(@ForAll("lexemes") String lemma) {
    assertParsedBack(lemma);
  }

  @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
  void aCompound(@ForAll("compounds") String lemma) {
    assertParsedBack(lemma);
  }

  private static void assertParsedBack(String lemma) {
    for (Paradigm paradigm : GERMAN.inflect(lemma)) {
      assertThat(
              paradigm.forms().stream()
                  .map(WordForm::text)
                  .filter(it -> !it.contains(" "))
                  .distinct())
          .isNotEmpty()
          .allSatisfy(
              form ->
                  assertThat(GERMAN.readings(form, null, READINGS))
                      .as(form)
                      .extracting(it -> it.analysis().lemma())
                      .contains(paradigm.lemma()));
    }
  }
}
