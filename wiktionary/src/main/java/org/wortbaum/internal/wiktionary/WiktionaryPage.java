package org.wortbaum.internal.wiktionary;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.wiktionary.matching.Observation;

/** Reads the German entries of an article of de.wiktionary, in the markup of 2008 or of today. */
final class WiktionaryPage {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
  private static final Pattern HEADING = Pattern.compile("(?m)^(?====?[^=])");
  private static final Pattern WORD_CLASS = Pattern.compile("\\{\\{Wortart\\|([^|}]+)");
  private static final Pattern GENDER = Pattern.compile("\\{\\{([mfn]{1,3})\\.?}}");

  /** Genitiv Singular 2* is a variant within the second singular. */
  private static final Pattern KEY = Pattern.compile("(.*?)[*?]{0,3} ?(\\d?)[*?]{0,3}");

  private static final Pattern TABLE =
      Pattern.compile(
          "(?:Substantiv|Verb|Adjektiv)-Tabelle.*|Deutsch (?:Substantiv(?! Dialekt)|Verb|Adjektiv"
              + "|adjektivisch|Toponym|Vorname|Nachname|Eigenname|Name).*");
  private static final Set<String> NAMES = Set.of("Toponym", "Vorname", "Nachname", "Eigenname");
  private static final Map<String, String> WORD_CLASSES =
      Map.of("Substantiv", "NOUN", "Verb", "VERB", "Adjektiv", "ADJ", "Adverb", "ADV");
  private static final Map<Character, String> GENDERS =
      Map.of('m', "masc", 'f', "fem", 'n', "neut");
  private static final Map<String, String> ARTICLES = Map.of("der ", "m", "die ", "f", "das ", "n");

  private static final Set<String> NO = Set.of("", "nein", "0");

  /**
   * What the template -sch stands for: das Deutsch, des Deutsch(s); das Deutsche, des Deutschen.
   */
  private static final String LANGUAGE_NAME =
      "neut:gen-0:gen-s:Case=Nom,Acc|Number=Sing@>e:Case=Gen,Dat|Number=Sing@>en";

  private static final String NOMINATIVE = "Case=Nom|Number=Sing";
  private static final Map<String, String> CELLS =
      cells(
          entry(NOMINATIVE, "Nominativ Singular;Wer oder was? (Einzahl);SINGULAR"),
          entry("Case=Gen|Number=Sing", "Genitiv Singular;Wessen? (Einzahl);GENITIV"),
          entry("Case=Dat|Number=Sing", "Dativ Singular;Wem? (Einzahl)"),
          entry("Case=Acc|Number=Sing", "Akkusativ Singular;Wen? (Einzahl)"),
          entry("Case=Nom|Number=Plur", "Nominativ Plural;Wer oder was? (Mehrzahl);PLURAL"),
          entry("Case=Gen|Number=Plur", "Genitiv Plural;Wessen? (Mehrzahl)"),
          entry("Case=Dat|Number=Plur", "Dativ Plural;Wem? (Mehrzahl)"),
          entry("Case=Acc|Number=Plur", "Akkusativ Plural;Wen? (Mehrzahl)"),
          entry("Degree=Pos", "Positiv;Grundform"),
          entry("Degree=Cmp", "Komparativ;1. Steigerung"),
          entry("Degree=Sup", "Superlativ;2. Steigerung"),
          entry(finite("Ind", 1, "Pres"), "Präsens_ich;Gegenwart_ich"),
          entry(finite("Ind", 2, "Pres"), "Präsens_du;Gegenwart_du"),
          entry(finite("Ind", 3, "Pres"), "Präsens_er, sie, es;Gegenwart_er, sie, es"),
          entry(finite("Ind", 1, "Past"), "Präteritum_ich;1.Vergangenheit_ich"),
          entry(finite("Sub", 1, "Past"), "Konjunktiv II_ich"),
          entry("Tense=Past|VerbForm=Part", "Partizip II"),
          entry("Mood=Imp|Number=Sing|Person=2|VerbForm=Fin", "Imperativ Singular;Befehl_du"),
          entry("Mood=Imp|Number=Plur|Person=2|VerbForm=Fin", "Imperativ Plural;Befehl_ihr"));

  private final String title;
  private final Set<PartialParadigm> paradigms = new LinkedHashSet<>();

  private WiktionaryPage(String title) {
    this.title = title;
  }

  private static String finite(String mood, int person, String tense) {
    return "Mood=" + mood + "|Number=Sing|Person=" + person + "|Tense=" + tense + "|VerbForm=Fin";
  }

  @SafeVarargs
  private static Map<String, String> cells(Map.Entry<String, String>... names) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Map.Entry<String, String> cell : names) {
      List.of(cell.getValue().split(";", -1)).forEach(name -> cells.put(name, cell.getKey()));
    }
    return cells;
  }

  static List<PartialParadigm> paradigms(String title, String markup) {
    WiktionaryPage page = new WiktionaryPage(Normalizer.normalize(title, Normalizer.Form.NFC));
    if (!TableCell.isWord(page.title) || !markup.contains("Deutsch")) {
      return List.of();
    }
    String text = Normalizer.normalize(COMMENT.matcher(markup).replaceAll(""), Normalizer.Form.NFC);
    boolean german = false;
    for (String section : HEADING.split(text, -1)) {
      String heading = section.lines().findFirst().orElse("");
      if (!heading.startsWith("===")) {
        german = heading.contains("{{Sprache|Deutsch}}");
      } else if (german || heading.contains("|Deutsch}}")) {
        page.section(heading, section.substring(heading.length()));
      }
    }
    return List.copyOf(page.paradigms);
  }

  private void section(String heading, String body) {
    List<String> labels = WORD_CLASS.matcher(heading).results().map(it -> it.group(1)).toList();
    boolean name = labels.stream().anyMatch(NAMES::contains);
    String pos = labels.isEmpty() ? "" : WORD_CLASSES.getOrDefault(labels.get(0), "");
    if (pos.equals("ADV") || (!labels.isEmpty() && labels.get(0).endsWith("adverb"))) {
      add(title, "ADV", Inflection.INVARIABLE);
    } else if (name) {
      String genders = genders(heading);
      add(title, "PROPN", genders.length() == 1 ? gender(genders.charAt(0)) + ":name" : "name");
    } else if (!pos.isEmpty()) {
      WikiTemplate.all(body).stream()
          .filter(template -> TABLE.matcher(template.name()).matches())
          .findFirst()
          .ifPresent(table -> table(pos, heading, table));
    }
  }

  private void table(String pos, String heading, WikiTemplate table) {
    if (table.name().startsWith("Deutsch adjektivisch")) {
      String genders = table.get("Genus").isEmpty() ? genders(heading) : table.get("Genus");
      String gender = genders.isEmpty() ? "" : gender(genders.charAt(0));
      String lemma = title.replaceFirst("e[rs]$", "e");
      add(lemma, "NOUN", gender.isEmpty() ? "adjectival" : gender + ":adjectival");
    } else if (table.name().endsWith("-sch")) {
      add(title, "NOUN", LANGUAGE_NAME);
    } else if (pos.equals("NOUN")) {
      nouns(heading, table);
    } else {
      List<Observation> forms = forms(table, "");
      boolean bare = pos.equals("ADJ") && !NO.contains(table.get("keine weiteren Formen"));
      add(pos, bare ? "adj-invariable" : "", pos.equals("VERB") ? particle(forms) : "", forms);
    }
  }

  /** One paradigm for each gender. The numbered singulars of one gender are variants. */
  private void nouns(String heading, WikiTemplate table) {
    Map<String, Set<Observation>> byGender = new LinkedHashMap<>();
    for (String number : List.of("", "1", "2", "3", "4")) {
      String genders = table.get(("Genus " + number).strip());
      if (genders.isEmpty() && number.isEmpty() && table.get("Genus 1").isEmpty()) {
        genders = oldGenders(heading, table);
      }
      for (int i = 0; i < genders.length(); i++) {
        byGender
            .computeIfAbsent(gender(genders.charAt(i)), key -> new LinkedHashSet<>())
            .addAll(forms(table, number));
      }
    }
    byGender.forEach((gender, forms) -> add("NOUN", gender, "", List.copyOf(forms)));
  }

  /** Old tables show the gender only by the article, or leave it to the heading. */
  private static String oldGenders(String heading, WikiTemplate table) {
    String cell = table.get("Nominativ Singular") + table.get("Wer oder was? (Einzahl)");
    StringBuilder genders = new StringBuilder(genders(heading));
    ARTICLES.forEach(
        (article, gender) ->
            genders.append(genders.isEmpty() && cell.startsWith(article) ? gender : ""));
    return genders.isEmpty() ? "0" : genders.toString();
  }

  private static String genders(String heading) {
    return String.join("", GENDER.matcher(heading).results().map(it -> it.group(1)).toList());
  }

  private static String gender(char letter) {
    return GENDERS.getOrDefault(letter, "");
  }

  /** The forms of the table; of its singulars only that of the number, if one is given. */
  private static List<Observation> forms(WikiTemplate table, String singular) {
    Set<Observation> forms = new LinkedHashSet<>();
    for (Map.Entry<String, String> parameter : table.parameters().entrySet()) {
      Matcher key = KEY.matcher(parameter.getKey());
      String feats = key.matches() ? CELLS.get(key.group(1)) : null;
      if (feats == null) {
        continue;
      }
      boolean ofOtherGender =
          feats.endsWith("Number=Sing")
              && !singular.isEmpty()
              && !key.group(2).isEmpty()
              && !key.group(2).equals(singular);
      if (!ofOtherGender) {
        TableCell.forms(parameter.getValue()).forEach(it -> forms.add(new Observation(it, feats)));
      }
    }
    return List.copyOf(forms);
  }

  /** As a class spells it: stelle wieder her has wieder+her. */
  private String particle(List<Observation> forms) {
    return forms.stream()
        .filter(form -> form.text().contains(" "))
        .map(form -> form.text().substring(form.text().indexOf(' ') + 1).replace(' ', '+'))
        .filter(last -> beginsTitle(last.replace("+", "")))
        .findFirst()
        .orElse("");
  }

  private boolean beginsTitle(String particle) {
    return title.startsWith(particle) && title.length() > particle.length() + 2;
  }

  private void add(String lemma, String pos, String inflectionClass) {
    paradigms.add(new PartialParadigm(lemma, pos, inflectionClass, "", List.of()));
  }

  private void add(String pos, String traits, String particle, List<Observation> forms) {
    paradigms.add(new PartialParadigm(title, pos, forms.isEmpty() ? "" : traits, particle, forms));
  }
}
