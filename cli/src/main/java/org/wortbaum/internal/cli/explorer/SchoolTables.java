package org.wortbaum.internal.cli.explorer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wortbaum.Paradigm;
import org.wortbaum.WordForm;

/** Places the forms of a paradigm in the tables of a school grammar. */
final class SchoolTables {
  /**
   * A place of a form. The names may be empty.
   *
   * @param group the tables that fold together, such as those of the comparative
   */
  record Place(WordForm form, String group, String table, String row, String column) {}

  private static final List<String> SORTED_BY =
      List.of("Degree", "Mood", "Case", "Number", "Person", "Tense", "Gender");

  private final Paradigm paradigm;
  private final Glossary glossary;
  private final FeatureWording wording;
  private final List<Map<String, String>> all;

  SchoolTables(Paradigm paradigm, Glossary glossary) {
    this.paradigm = paradigm;
    this.glossary = glossary;
    wording = new FeatureWording(glossary);
    all = paradigm.forms().stream().map(form -> FeatureWording.split(form.feats())).toList();
  }

  /** First the list of the forms that fit no table, and then the tables, row by row. */
  List<Place> places() {
    List<Place> places = new ArrayList<>();
    List<WordForm> tabled = new ArrayList<>();
    for (WordForm form : paradigm.forms()) {
      Map<String, String> features = FeatureWording.split(form.feats());
      if (features.containsKey("Case") || (features.containsKey("Person") && conjugates())) {
        tabled.add(form);
      } else {
        places.add(new Place(form, "", "", listed(form, features), ""));
      }
    }
    tabled.sort(this::compare);
    tabled.forEach(form -> places.addAll(inTables(form)));
    List<String> declensions = glossary.keys("declension");
    places.sort(Comparator.comparingInt(place -> declensions.indexOf(place.table())));
    return places;
  }

  /** English marks the person in few forms, and a table of them would be nearly empty. */
  private boolean conjugates() {
    return all.stream().allMatch(it -> it.containsKey("Person") == it.containsKey("Mood"));
  }

  /** What all forms share, such as a noun's gender, belongs to the paradigm's heading. */
  private String listed(WordForm form, Map<String, String> features) {
    String name =
        wording.phrase(
            features.values().stream()
                .filter(feature -> !all.stream().allMatch(it -> it.containsValue(feature)))
                .toList());
    return !name.isEmpty()
        ? name
        : form.text().equals(paradigm.lemma()) ? "base form" : "other form";
  }

  private List<Place> inTables(WordForm form) {
    Map<String, String> features = FeatureWording.split(form.feats());
    if (!features.containsKey("Case")) {
      String row = named(features, "Person", "Number");
      return List.of(new Place(form, "", named(features, "Mood"), row, named(features, "Tense")));
    }
    boolean genders =
        all.stream().map(it -> it.get("Gender")).filter(Objects::nonNull).distinct().count() > 1;
    boolean byGender =
        genders && features.containsKey("Gender") && !features.containsValue("Number=Plur");
    String column = named(features, byGender ? "Gender" : "Number");
    return declensions(form, features).stream()
        .map(it -> new Place(form, named(features, "Degree"), it, named(features, "Case"), column))
        .toList();
  }

  /** The declensions whose ending the form has, or else one table without a name. */
  private List<String> declensions(WordForm form, Map<String, String> features) {
    List<String> traits = List.of(paradigm.inflectionClass().split(":", -1));
    boolean declined =
        glossary.keys("declined").stream()
            .anyMatch(key -> key.equals(paradigm.pos().name()) || traits.contains(key));
    List<String> names = glossary.keys("declension");
    List<String> fitting =
        glossary.rows("endings").stream()
            .filter(row -> features.values().containsAll(FeatureWording.split(row.get(0)).values()))
            .limit(declined ? 1 : 0)
            .flatMap(
                row ->
                    IntStream.range(0, names.size())
                        .filter(i -> form.text().endsWith(row.get(i + 1)))
                        .mapToObj(names::get))
            .toList();
    return fitting.isEmpty() ? List.of("") : fitting;
  }

  private String named(Map<String, String> features, String... names) {
    return wording.phrase(Stream.of(names).map(features::get).filter(Objects::nonNull).toList());
  }

  private int compare(WordForm one, WordForm other) {
    return Arrays.compare(ranks(one), ranks(other));
  }

  private int[] ranks(WordForm form) {
    Map<String, String> features = FeatureWording.split(form.feats());
    return SORTED_BY.stream()
        .mapToInt(it -> glossary.rank(features.getOrDefault(it, "")))
        .toArray();
  }
}
