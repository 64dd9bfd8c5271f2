package org.wortbaum.internal.cli.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.rules.Cost;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.database.measures.MeasureColumn;

class GlossaryTest {
  private final Glossary tiny =
      new Glossary(
          List.of(
              "trait  pl-0      no ending",
              "trait  pl-(\\w+)  plural in -$1",
              "trait  with-.*   -",
              "feature  Case=Nom  nominative"));

  @Test
  void theFirstLineThatFitsAWholeTraitNamesIt() {
    assertThat(tiny.traits("pl-0:pl-er:with-sein:pl-er:Case=Nom"))
        .containsExactly("no ending", "plural in -er", "nominative");
  }

  @Test
  void whatHasNoLineIsShownAsItIsWritten() {
    assertThat(tiny.traits("xpl-er:$1\\:Case=Ill")).containsExactly("xpl-er", "$1\\", "Case: Ill");
    assertThat(tiny.wordClass(Pos.NOUN)).isEqualTo("NOUN");
  }

  @Test
  void aFolderHasOnlyTheCommonNames() throws IOException {
    assertThat(Glossary.of("de").traits("neut:pl-umlaut-er"))
        .containsExactly("neuter", "plural with umlaut and -er");
    assertThat(Glossary.of("dutch").traits("pl-umlaut-er")).containsExactly("pl-umlaut-er");
    assertThat(Glossary.of("de").find("label", "Part")).contains("separable particle");
    assertThat(Glossary.of("dutch").find("label", "Part")).contains("particle");
  }

  @Test
  void namesEveryCost() throws IOException {
    assertThat(Glossary.of("dutch").keys("term"))
        .filteredOn(term -> term.startsWith("cost: "))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Cost.values()).map(cost -> "cost: " + Parameters.name(cost)).toList());
  }

  @Test
  void namesEveryWordClassAndOnlyMeasuresThatExist() throws IOException {
    Glossary common = Glossary.of("dutch");
    assertThat(Pos.values()).allSatisfy(pos -> assertThat(common.wordClass(pos)).isLowerCase());
    assertThat(MeasureColumn.ofWords(false))
        .map(MeasureColumn::name)
        .containsAll(common.keys("measure"));
  }
}
