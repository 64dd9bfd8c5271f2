package org.wortbaum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;

/** However one asks the bundled model, a word has the same readings. */
class OneAnswerTest {
  private static final Wortbaum GERMAN = Wortbaum.german();
  private static final Engine ENGINE = Engines.bundled("de");
  private static final List<String> WORDS = words();

  /** Forms of listed words, also in lower case, and compounds that no list has. */
  private static List<String> words() {
    Lexicon lexicon = Lexicon.bundled("de");
    List<Entry> common =
        lexicon.entries().stream().filter(it -> lexicon.frequency(it) >= 9).toList();
    List<String> words =
        new ArrayList<>(
            List.of("verweinten", "Straftatbestand", "Prinzenskonti", "Busse", "busse"));
    Random random = new Random(1);
    while (words.size() < 6000) {
      Entry entry = common.get(random.nextInt(common.size()));
      List<Form> forms = lexicon.inflection().solidForms(entry);
      String form = forms.get(random.nextInt(forms.size())).text();
      String first = common.get(random.nextInt(common.size())).lemma();
      words.addAll(List.of(form, Spelling.lower(form), first + Spelling.lower(form)));
    }
    return words;
  }

  private static Reading first(Wortbaum parser, String word) {
    return parser.readings(word, null, 1).get(0);
  }

  @Test
  void withOrWithoutProbabilitiesAloneOrAmongOthersStoredOrSearched() {
    for (String word : WORDS) {
      Reading searched = GERMAN.readings(word, null, 5).get(0);
      assertThat(first(GERMAN, word)).as(word).isEqualTo(searched);
      assertThat(GERMAN.parse(word)).as(word).isEqualTo(searched.analysis());
    }
  }

  @Test
  void underAHintThatAgrees() {
    for (String word : WORDS) {
      Reading plain = first(GERMAN, word);
      Reading hinted = GERMAN.readings(word, plain.analysis().pos(), 1).get(0);
      assertThat(hinted.analysis()).as(word).isEqualTo(plain.analysis());
      assertThat(hinted.probability()).as(word).isGreaterThanOrEqualTo(plain.probability());
    }
  }

  @ParameterizedTest
  @EnumSource(Depth.class)
  void atAnyDepth(Depth depth) {
    for (String word : WORDS.subList(0, 1500)) {
      assertThat(GERMAN.withDepth(depth).readings(word, null, 3))
          .isEqualTo(
              GERMAN.readings(word, null, 3).stream().map(ENGINE.withDepth(depth)::cut).toList());
    }
  }

  @Test
  void besideALexiconOfOtherWords(@TempDir Path folder) throws IOException {
    Wortbaum mine =
        GERMAN.withLexicon(
            Files.writeString(folder.resolve("l.tsv"), "lemma\tpos\nZörbstraße\tNOUN\n"));

    assertThat(WORDS)
        .allSatisfy(word -> assertThat(first(mine, word)).isEqualTo(first(GERMAN, word)));
    assertThat(mine.parse("Zoerbstrasse").lemma()).isEqualTo("Zörbstraße");
  }

  @Test
  void onManyThreads() {
    assertThat(WORDS.parallelStream().map(word -> GERMAN.readings(word, null, 2)).toList())
        .isEqualTo(WORDS.stream().map(word -> GERMAN.readings(word, null, 2)).toList());
  }

  @Test
  void theBeamHardlyEverChangesAFirstReading() {
    Engine exhaustive = ENGINE.exhaustive();
    assertThat(WORDS)
        .filteredOn(word -> !GERMAN.parse(word).equals(exhaustive.best(word, null)))
        .hasSizeLessThan(4);
  }

  @ParameterizedTest
  @CsvSource({"Bundesamt,Gender=Neut", "Neurologin,Gender=Fem", "Antwort,Gender=Fem"})
  void theFeaturesAreThoseOfTheReadingsOwnTree(String word, String gender) {
    List<Analysis> ways =
        List.of(
            GERMAN.parse(word),
            GERMAN.readings(word, Pos.NOUN, 2).get(0).analysis(),
            GERMAN.parseText(word).get(0).tokens().get(0).analysis());

    assertThat(ways)
        .flatMap(Analysis::feats)
        .isNotEmpty()
        .allMatch(feats -> feats.contains(gender));
  }

  @ParameterizedTest
  @CsvSource({
    "Eierstock,Ei er Stock",
    "Eiersuppe,Ei er Suppe",
    "Ölwanne,Öl Wanne",
    "Bartgel,Bart Gel",
    "Zeltseilöse,Zelt Seil Öse",
    "Honigmet,Honig Met",
    "Teichaal,Teich Aal",
    "Nebelalm,Nebel Alm",
    "Auwald,Au Wald",
    "ledernen,Leder n"
  })
  void aShortMorphIsNotLost(String word, String leaves) {
    assertThat(GERMAN.parse(word).leaves()).map(Node::lemma).containsExactly(leaves.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "Haus,true",
    "Häusern,true",
    "Eisenbahn,true",
    "Eisenbahnzorb,false",
    "Teichaal,false"
  })
  void aTreeIsStatedOrInferredAtAnyDepth(String word, boolean stated) {
    for (Depth depth : Depth.values()) {
      Engine engine = ENGINE.withDepth(depth);
      assertThat(engine.isStated(engine.best(word, null))).isEqualTo(stated);
    }
  }
}
