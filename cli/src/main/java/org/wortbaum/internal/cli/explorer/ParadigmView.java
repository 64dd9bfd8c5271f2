package org.wortbaum.internal.cli.explorer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wortbaum.Node;
import org.wortbaum.Paradigm;
import org.wortbaum.WordForm;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/**
 * The paradigms of a reading's lemma. The reading's own comes first, with the typed form marked.
 */
final class ParadigmView {
  /**
   * A paradigm.
   *
   * @param inflection its class as a lexicon writes it, which {@code traits} puts into words
   */
  record Item(LinkedLexeme lexeme, String inflection, List<String> traits, List<Cell> cells) {}

  /** A form in its place. */
  record Cell(String form, String group, String table, String row, String column, boolean typed) {}

  private static final String UNLISTED = "as typed, which fits none of its usual forms";

  private final WordLookup lookup;
  private final List<Paradigm> paradigms;

  ParadigmView(WordLookup lookup) {
    this.lookup = lookup;
    paradigms = lookup.language().paradigms(lookup.analysis());
  }

  /** None for a word that has only one form. */
  List<Item> items() {
    Predicate<WordForm> typed = typed();
    LinkedLexeme link = lookup.address().lexeme();
    String linked = link == null ? null : link.inflection();
    return paradigms.stream()
        .filter(paradigm -> paradigm.forms().size() > 1)
        .sorted(
            Comparator.comparing((Paradigm it) -> !lookup.fits(it))
                .thenComparing(it -> !it.inflectionClass().equals(linked))
                .thenComparing(it -> it.forms().stream().noneMatch(typed)))
        .map(paradigm -> item(paradigm, typed))
        .toList();
  }

  private Item item(Paradigm paradigm, Predicate<WordForm> typed) {
    Glossary glossary = lookup.language().glossary();
    List<String> traits = new ArrayList<>(glossary.traits(paradigm.inflectionClass()));
    if (!paradigm.auxiliaries().isEmpty()) {
      traits.add("perfect with " + String.join(" or ", paradigm.auxiliaries()));
    }
    boolean own = lookup.fits(paradigm);
    Node tree = lookup.address().shown(lookup.analysis());
    List<Cell> cells = new ArrayList<>();
    if (own && !anyForm(typed)) {
      cells.add(unlisted(glossary));
    }
    for (SchoolTables.Place place : new SchoolTables(paradigm, glossary).places()) {
      cells.add(cell(place, own && typed.test(place.form())));
    }
    return new Item(
        new LinkedLexeme(
            paradigm.lemma(),
            paradigm.pos(),
            own && !tree.children().isEmpty() ? LinkedLexeme.brackets(tree) : null,
            paradigms.size() > 1 ? paradigm.inflectionClass() : null),
        paradigm.inflectionClass(),
        traits,
        cells);
  }

  /** The rules compare any adjective in -bar, though the lexicon has no {@code streitbarst}. */
  private Cell unlisted(Glossary glossary) {
    FeatureWording.Forms forms = new FeatureWording(glossary).forms(lookup.analysis().feats());
    return new Cell(lookup.word(), "", UNLISTED, forms.shared(), "", true);
  }

  private static Cell cell(SchoolTables.Place place, boolean typed) {
    return new Cell(
        place.form().text(), place.group(), place.table(), place.row(), place.column(), typed);
  }

  /**
   * The closest test that any form passes. {@code Banken} is no form of Bank, Bänke, though one who
   * drops the dots would type it so. A sentence may give a word features that its paradigm lacks.
   */
  private Predicate<WordForm> typed() {
    Predicate<WordForm> meant = form -> lookup.analysis().feats().contains(form.feats());
    Predicate<WordForm> exact = spelled(List.of());
    Predicate<WordForm> respelled =
        spelled(lookup.language().engine().language().rules().respellings());
    return Stream.of(meant.and(exact), meant.and(respelled))
        .filter(this::anyForm)
        .findFirst()
        .orElse(exact);
  }

  private boolean anyForm(Predicate<WordForm> test) {
    return paradigms.stream().flatMap(it -> it.forms().stream()).anyMatch(test);
  }

  private Predicate<WordForm> spelled(List<Rules.Respelling> respellings) {
    Spelling word =
        Spelling.of(lookup.word(), lookup.language().engine().language().rules().marks());
    String letters = word.text(0, word.length());
    return form -> writings(form).anyMatch(it -> spells(letters, Spelling.lower(it), respellings));
  }

  /** The form {@code ruft an} is met as {@code ruft} and as {@code anruft}. */
  private static Stream<String> writings(WordForm form) {
    String[] pieces = form.text().split(" ", 2);
    return pieces.length == 1
        ? Stream.of(form.text())
        : Stream.of(pieces[0], pieces[1].replace(" ", "") + pieces[0]);
  }

  private static boolean spells(String typed, String form, List<Rules.Respelling> respellings) {
    if (typed.isEmpty() || form.isEmpty()) {
      return typed.equals(form);
    }
    if (typed.charAt(0) == form.charAt(0)
        && spells(typed.substring(1), form.substring(1), respellings)) {
      return true;
    }
    return respellings.stream()
        .filter(it -> typed.startsWith(it.typed()) && form.startsWith(it.standard()))
        .anyMatch(
            it ->
                spells(
                    typed.substring(it.typed().length()),
                    form.substring(it.standard().length()),
                    respellings));
  }
}
