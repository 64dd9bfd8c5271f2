package org.wortbaum.internal.cli.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wortbaum.Paradigm;
import org.wortbaum.Pos;
import org.wortbaum.WordForm;
import org.wortbaum.Wortbaum;

class SchoolTablesTest {
  /** Each form is its text, a space and its features. */
  private static List<String> places(Pos pos, String inflection, String... forms)
      throws IOException {
    List<WordForm> all =
        Stream.of(forms).map(it -> new WordForm(it.split(" ", 2)[0], it.split(" ", 2)[1])).toList();
    Paradigm paradigm = new Paradigm(all.get(0).text(), pos, inflection, List.of(), all);
    return new SchoolTables(paradigm, Glossary.of("de"))
        .places().stream()
            .map(
                it ->
                    String.join(
                        "|", it.group(), it.table(), it.row(), it.column(), it.form().text()))
            .toList();
  }

  @Test
  void sortsANounByCaseAndNumber() throws IOException {
    assertThat(
            places(
                Pos.NOUN,
                "masc",
                "Tage Case=Acc|Gender=Masc|Number=Plur",
                "Tages Case=Gen|Gender=Masc|Number=Sing",
                "Tag Case=Acc|Gender=Masc|Number=Sing"))
        .containsExactly(
            "||genitive|singular|Tages", "||accusative|singular|Tag", "||accusative|plural|Tage");
  }

  @Test
  void givesEachDeclensionItsTable() throws IOException {
    assertThat(
            places(
                Pos.NOUN,
                "masc:adjectival",
                "Beamte Case=Nom|Gender=Masc|Number=Sing",
                "Beamter Case=Nom|Gender=Masc|Number=Sing"))
        .containsExactly(
            "|strong, without an article|nominative|singular|Beamter",
            "|weak, after der|nominative|singular|Beamte",
            "|mixed, after ein|nominative|singular|Beamter");
  }

  @Test
  void placesEveryAdjectiveFormAndFillsEachCellOnce() throws IOException {
    Paradigm paradigm = Wortbaum.german().inflect("alt", Pos.ADJ).get(0);
    List<SchoolTables.Place> places = new SchoolTables(paradigm, Glossary.of("de")).places();
    assertThat(places).map(SchoolTables.Place::form).hasSameElementsAs(paradigm.forms());
    assertThat(places.stream().filter(it -> !it.group().isEmpty()))
        .map(it -> List.of(it.group(), it.table(), it.row(), it.column()))
        .doesNotHaveDuplicates()
        .hasSize(3 * 3 * 4 * 4);
  }

  @Test
  void conjugatesOnlyWhereEveryFiniteFormHasAPerson() throws IOException {
    String third = " Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin";
    assertThat(places(Pos.VERB, "weak", "geht" + third, "gehen VerbForm=Inf"))
        .containsExactly("||infinitive||gehen", "|indicative|3rd person singular|present|geht");
    assertThat(places(Pos.VERB, "verb", "goes" + third, "went Mood=Ind|Tense=Past|VerbForm=Fin"))
        .containsExactly("||3rd person singular present||goes", "||past||went");
  }
}
