package org.wortbaum.internal.cli.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wortbaum.internal.cli.explorer.Addresses.lookUp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.Run;
import org.wortbaum.internal.parser.search.Explanation;

/** What the cards get for a word. */
class ViewsTest {
  private static List<String> typed(ParadigmView.Item paradigm) {
    return paradigm.cells().stream()
        .filter(ParadigmView.Cell::typed)
        .map(ParadigmView.Cell::form)
        .distinct()
        .toList();
  }

  @Test
  void theFirstParadigmIsThatOfTheReadingAndAloneHasTheTypedForm() throws IOException {
    Map<String, String> forms =
        Map.of(
            "umgefahren", "umgefahren",
            "schuf", "schuf",
            "schaffte", "schaffte",
            "Banken", "Banken",
            "baenken", "Bänken",
            "Lehrer*innen", "Lehrerinnen",
            "anrief", "rief an",
            "Zorbdächern", "Zorbdächern");
    for (Map.Entry<String, String> form : forms.entrySet()) {
      List<ParadigmView.Item> all = new ParadigmView(lookUp(form.getKey())).items();
      assertThat(typed(all.get(0))).containsExactly(form.getValue());
      assertThat(all.stream().skip(1)).allSatisfy(other -> assertThat(typed(other)).isEmpty());
    }
  }

  @Test
  void aFormThatTheParadigmLacksStandsAboveIt() throws IOException {
    ParadigmView.Item paradigm = new ParadigmView(lookUp("streitbarst")).items().get(0);
    assertThat(paradigm.cells())
        .filteredOn(ParadigmView.Cell::typed)
        .map(cell -> cell.row() + " " + cell.form())
        .containsExactly("superlative streitbarst");
  }

  @Test
  void thePrepositionOfAContractionIsMarkedInItsParadigm() throws IOException {
    ParadigmView.Item in = new ParadigmView(lookUp("Er ist im Haus.", "token=3")).items().get(0);
    assertThat(in.cells())
        .filteredOn(ParadigmView.Cell::typed)
        .map(cell -> cell.table() + cell.form())
        .containsExactly("in");
  }

  @Test
  void theReasonsAreInWords() throws IOException {
    assertThat(ReasonsView.of(lookUp("Zorbhaustuerchen")).scored())
        .flatMap(ReasonsView.Scored::steps)
        .flatMap(Explanation.Step::terms)
        .map(Explanation.Term::name)
        .contains("an unknown stem")
        .noneMatch(name -> name.startsWith("cost:") || name.startsWith("rules:"));
  }

  @Test
  void aLinkFromATableLeadsToThatTable() throws IOException {
    List<ParadigmView.Item> banks = new ParadigmView(lookUp("Bank")).items();
    assertThat(banks).hasSize(2);
    for (ParadigmView.Item bank : banks) {
      WordLookup linked = lookUp("Bank", "as=NOUN", "inflection=" + bank.lexeme().inflection());
      assertThat(new ParadigmView(linked).items().get(0)).isEqualTo(bank);
    }
  }

  @Test
  void aSentenceNarrowsTheMarkedCells() throws IOException {
    assertThat(new ParadigmView(lookUp("Er hilft der Frau.", "token=4")).items().get(0).cells())
        .filteredOn(ParadigmView.Cell::typed)
        .map(ParadigmView.Cell::row)
        .containsExactly("dative");
  }

  @Test
  void lookAlikesSayHowTheyDifferAtAnyDepth() throws IOException {
    for (String depth : List.of("depth=morpheme", "depth=lexeme")) {
      assertThat(new ReadingsView(lookUp("umfahren", depth)).answer().readings().subList(0, 2))
          .map(ReadingsView.Item::difference)
          .containsExactlyInAnyOrder("um as prefix", "um as separable particle");
    }
  }

  @Test
  void onlyTheWordsOfATreeAreLinks() throws IOException {
    ReadingsView.Part tree = new ReadingsView(lookUp("unklar")).answer().readings().get(0).tree();
    assertThat(tree.children()).map(ReadingsView.Part::name).containsExactly("prefix", "adjective");
    assertThat(tree.children())
        .map(ReadingsView.Part::lexeme)
        .containsExactly(null, new LinkedLexeme("klar", Pos.ADJ, null, null));
  }

  @Test
  void theFamilyIsATreeThatMarksTheWord() throws IOException {
    assertThat(new FamilyView(lookUp("Häuschens")).roots())
        .singleElement()
        .satisfies(
            root -> {
              assertThat(root.lexeme().lemma()).isEqualTo("Haus");
              assertThat(root.derived())
                  .filteredOn(FamilyView.Member::own)
                  .map(it -> it.lexeme().lemma() + " " + it.relation())
                  .containsExactly("Häuschen diminutive");
            });
    assertThat(new FamilyView(lookUp("sein", "as=DET")).roots()).isEmpty();
  }

  @Test
  void measuresTheWholeTreeOfTheChosenReading() throws IOException {
    List<MeasuresView.Group> groups =
        MeasuresView.of(lookUp("Sie ruft an.", "token=2", "depth=lexeme"));
    assertThat(groups.get(0).rows()).contains(new MeasuresView.Row("morphemes", "2"));
    assertThat(groups).map(MeasuresView.Group::lemma).startsWith("", "an", "rufen");
  }

  @Test
  void theReasonsSetTheChosenReadingAgainstTheBestOther() throws IOException {
    WordLookup third = lookUp("weiß", "reading=3");
    List<ReasonsView.Scored> scored = ReasonsView.of(third).scored();
    double odds = third.readings().get(2).probability() / third.readings().get(0).probability();
    assertThat(scored.get(0).score() - scored.get(1).score())
        .isCloseTo(Math.log(odds), within(1e-3));
    assertThat(ReasonsView.of(lookUp("und")).scored().get(0).steps().get(0).name())
        .startsWith("function word und");
    assertThat(ReasonsView.of(lookUp("Sie ruft an.", "token=2")).scored()).isEmpty();
  }

  @Test
  void aFolderWithoutInflectionOrFamiliesHasTheRest(@TempDir Path scratch) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("mine"));
    Files.writeString(folder.resolve("rules.txt"), "class Subst pos=NOUN\n");
    Files.writeString(folder.resolve("lexicon.tsv"), "boom\tNOUN\n");
    Run compiled = Run.of("compile", folder.toString());
    assertThat(compiled.exit()).as(compiled.err()).isZero();
    List<ExploredLanguage> menu = Addresses.menu(folder.toString());
    WordLookup lookup = WordLookup.of(Addresses.of(menu, "boom"));

    assertThat(menu).map(ExploredLanguage::name).containsExactly("mine", "German", "English");
    assertThat(new ReadingsView(lookup).answer().readings().get(0).tree().name()).isEqualTo("noun");
    assertThat(new ParadigmView(lookup).items()).isEmpty();
    assertThat(new FamilyView(lookup).roots()).isEmpty();
    assertThat(MeasuresView.of(lookup).get(0).rows())
        .contains(new MeasuresView.Row("letters", "4"));
  }
}
