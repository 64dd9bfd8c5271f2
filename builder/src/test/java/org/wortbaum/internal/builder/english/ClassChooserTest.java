package org.wortbaum.internal.builder.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.text.TextFile;

class ClassChooserTest {
  @ParameterizedTest
  @CsvSource({
    "city, cities, noun",
    "hero, heroes, noun-es",
    "sheep, sheep, unchanged",
    "mouse, mice, singular:Number=Plur@ouse>ice",
    "index, indexes indices, noun:Number=Plur@ex>ices",
    "criterion, criterions criteria, 'singular:Number=Plur@on>a,>s'"
  })
  void aNounGetsItsPluralsWithTheUsualOneFirst(String lemma, String plurals, String expected)
      throws IOException {
    Inflection inflection =
        Inflection.read(TextFile.lines(Path.of("../models/src/main/data/en/inflection.txt")));
    ClassChooser chooser = new ClassChooser(inflection, form -> form.equals("criteria") ? 9 : 1);
    Map<PennTag, List<String>> forms =
        Map.of(PennTag.NN, List.of(lemma), PennTag.NNS, List.of(plurals.split(" ", -1)));
    assertThat(chooser.entry(new Headword(lemma, "NOUN"), forms).inflectionClass())
        .isEqualTo(expected);
  }
}
