package org.wortbaum.internal.builder.dictionary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wortbaum.internal.builder.dictionary.TaggedDictionary.Word;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.wiktionary.matching.ClassMatcher;
import org.wortbaum.internal.wiktionary.matching.Observation;

/** Turns the dictionary's words into entries, by finding the classes that give their forms. */
final class DictionaryImport {
  private static final String PAST = "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin";

  /** A verb has a vowel in its stem, so aufgegeben is not aufge-ge-ben. */
  private static final Pattern POSSIBLE_VERB = Pattern.compile(".*[aeiouyäöü].*e[lr]?n|tun|sein");

  /** LehrerInnen is a spelling of Lehrerinnen, and no lemma. */
  private static final Pattern GENDER_FORM = Pattern.compile("\\p{Ll}In(?:nen)?$");

  /** How many letters at its end a lemma may lose in a form that is not just another spelling. */
  private static final int IRREGULAR_END = 5;

  private final Inflection inflection;
  private final ClassMatcher matcher;
  private final AttestedWords attested;
  private final Spellings spellings;
  private final List<String> conjugations;
  private final ParadigmCoverage coverage = new ParadigmCoverage();

  DictionaryImport(Inflection inflection, AttestedWords attested, ImportRules rules) {
    this.inflection = inflection;
    this.matcher = ClassMatcher.ofSolidForms(inflection);
    this.attested = attested;
    this.spellings = new Spellings(attested, rules.list("respelling"));
    this.conjugations = rules.list("conjugation");
  }

  List<Entry> entries(Word word) {
    String lemma = word.lemma();
    if (word.pos().equals(MorphyTag.ADJECTIVAL_NOUN)) {
      return lexicalised(word);
    }
    boolean capital = word.pos().equals("NOUN") || word.pos().equals("PROPN");
    if (!isWord(lemma)
        || Character.isUpperCase(lemma.charAt(0)) != capital
        || spellings.isOld(lemma)
        || GENDER_FORM.matcher(lemma).find()) {
      return List.of();
    }
    return switch (word.pos()) {
      case "NOUN" -> nouns(word);
      case "PROPN" -> List.of(name(word));
      case "ADJ" -> adjective(word);
      case "VERB" -> verbs(word);
      default -> List.of(new Entry(lemma, word.pos(), Inflection.INVARIABLE));
    };
  }

  /** The dictionary makes a noun of every adjective in all genders; a real one lacks the neuter. */
  private List<Entry> lexicalised(Word word) {
    Set<String> genders = word.forms().keySet();
    String lemma = word.lemma();
    if (genders.contains("neut")
        || genders.contains("")
        || !lemma.endsWith("e")
        || !isWord(lemma)
        || spellings.isOld(lemma)) {
      return List.of();
    }
    return genders.stream().map(it -> new Entry(lemma, "NOUN", it + ":adjectival")).toList();
  }

  private static boolean isWord(String text) {
    return text.length() > 1
        && !text.endsWith("-")
        && text.chars().allMatch(c -> Character.isLetter(c) || c == '-');
  }

  /** Leaves out old spellings (muß) and the capitalised infinitives that are tagged as verbs. */
  private List<Observation> forms(Word word, String kind) {
    boolean capital = Character.isUpperCase(word.lemma().charAt(0));
    return word.forms().getOrDefault(kind, Set.of()).stream()
        .filter(it -> isWord(it.text()) && Character.isUpperCase(it.text().charAt(0)) == capital)
        .filter(it -> it.text().indexOf('ß') < 0 || !spellings.isOld(it.text()))
        .toList();
  }

  private List<Entry> nouns(Word word) {
    List<Entry> entries = new ArrayList<>();
    for (String gender : word.forms().keySet()) {
      List<Observation> forms = forms(word, gender);
      if (!gender.isEmpty() && isAdjectival(word)) {
        String lemma = word.lemma().replaceFirst("r$", "");
        Word cited = new Word(lemma, word.pos(), word.forms());
        entries.addAll(completed(cited, List.of(gender + ":adjectival"), forms));
      } else {
        spellings
            .group(word.lemma(), forms)
            .forEach((lemma, its) -> entries.addAll(noun(lemma, gender, its)));
      }
    }
    return entries;
  }

  /** The dictionary gives many adjectival nouns only their weak forms, or only their plural. */
  private boolean isAdjectival(Word word) {
    String lemma = word.lemma().replaceFirst("er$", "e");
    if (!lemma.endsWith("e")
        || attested.frequency(lemma.toLowerCase(Locale.ROOT) + "m")
                + attested.frequency(lemma + "m")
            == 0) {
      return false;
    }
    return word.forms().values().stream()
            .flatMap(Set::stream)
            .noneMatch(DictionaryImport::isSingular)
        || forms(word, "fem").stream()
            .anyMatch(it -> isSingular(it) && it.text().equals(lemma + "n"));
  }

  private static boolean isSingular(Observation form) {
    return form.feats().endsWith("Number=Sing");
  }

  /** Many additions to the dictionary are single forms: Brettspielen, Goldmünzen. */
  private List<Entry> noun(String lemma, String gender, List<Observation> given) {
    List<Observation> forms = new ArrayList<>(given);
    if (forms.stream().noneMatch(it -> it.feats().equals("Case=Nom|Number=Plur"))) {
      forms.removeIf(it -> !isSingular(it));
    }
    boolean onlyPlural =
        forms.stream().anyMatch(it -> it.text().equals(lemma))
            && attested.frequency(lemma.toLowerCase(Locale.ROOT) + "d") == 0;
    if (!gender.isEmpty()
        && !onlyPlural
        && forms.stream().noneMatch(DictionaryImport::isSingular)) {
      forms.add(new Observation(lemma, Spellings.NOMINATIVE));
    }
    String name = matcher.noun(lemma, gender, forms);
    List<String> classes = name.isEmpty() ? List.of() : List.of(name);
    return completed(new Word(lemma, "NOUN", Map.of()), classes, given);
  }

  private static Entry name(Word word) {
    Set<String> genders = word.forms().keySet();
    String gender = genders.size() == 1 ? genders.iterator().next() : "";
    return new Entry(word.lemma(), "PROPN", gender.isEmpty() ? "name" : gender + ":name");
  }

  private List<Entry> adjective(Word word) {
    List<Observation> forms = forms(word, "");
    String name = matcher.adjective(word.lemma(), forms);
    boolean declined = forms.stream().anyMatch(it -> it.feats().startsWith("Case"));
    if (name.equals("adj-absolute") && !declined && attested.frequency(word.lemma() + "em") == 0) {
      name = "adj-invariable";
    } else if (name.equals("adj-absolute") && isCompared(word.lemma())) {
      name = inflection.guess(word.lemma(), "ADJ").inflectionClass();
    }
    return completed(word, name.isEmpty() ? List.of() : List.of(name), forms);
  }

  private boolean isCompared(String lemma) {
    return attested.frequency(lemma + "ere") > 0;
  }

  private List<Entry> verbs(Word word) {
    List<Entry> entries = new ArrayList<>();
    String particle = particle(word);
    List<Observation> participles = forms(word, MorphyTag.EITHER);
    List<Observation> plain = forms(word, "");
    List<Observation> separable = forms(word, MorphyTag.SEPARABLE);
    boolean both =
        !particle.isEmpty()
            && plain.stream().anyMatch(it -> it.feats().equals(PAST))
            && participles.stream().anyMatch(it -> !it.text().startsWith(particle + "ge"));
    if (both) {
      Map<Boolean, List<Observation>> byGe =
          participles.stream()
              .collect(Collectors.partitioningBy(it -> it.text().startsWith(particle + "ge")));
      entries.addAll(verb(word, particle, separable, byGe.getOrDefault(true, List.of())));
      entries.addAll(verb(word, "", plain, byGe.getOrDefault(false, List.of())));
    } else {
      List<Observation> finite = new ArrayList<>(separable);
      plain.stream().filter(it -> it.text().startsWith(particle)).forEach(finite::add);
      entries.addAll(verb(word, particle, finite, participles));
    }
    return entries;
  }

  private List<Entry> verb(
      Word word, String particle, List<Observation> finite, List<Observation> participles) {
    List<Observation> forms = new ArrayList<>(participles);
    // The first person without its -e (ich geb) is speech, and would hide nouns and imperatives.
    finite.stream().filter(it -> !isClipped(word.lemma(), it)).forEach(forms::add);
    if (!word.lemma().endsWith("n") || forms.size() < 3) {
      return List.of();
    }
    List<String> classes = matcher.verb(word.lemma(), particle, forms);
    return completed(word, classes.stream().map(it -> corrected(word.lemma(), it)).toList(), forms);
  }

  private String corrected(String lemma, String inflectionClass) {
    String series = inflectionClass.split(":", 2)[0];
    for (String correction : conjugations) {
      String[] sides = correction.split(">", 2);
      if (lemma.endsWith(sides[0]) && !series.equals("weak")) {
        return sides[1] + inflectionClass.substring(series.length());
      }
    }
    return inflectionClass;
  }

  private static boolean isClipped(String lemma, Observation form) {
    return form.feats().startsWith("Mood=Ind|Number=Sing|Person=1|Tense=Pres")
        && !form.text().endsWith("e")
        && lemma.startsWith(form.text());
  }

  /** What stands before the zu of the infinitive, or else before the ge of the participle. */
  private String particle(Word word) {
    String lemma = word.lemma();
    Set<String> texts = new HashSet<>();
    forms(word, MorphyTag.SEPARABLE).forEach(it -> texts.add(it.text()));
    List<Observation> participles = forms(word, MorphyTag.EITHER);
    // From the right, since hinzuzufügen fits hin-zu-zufügen too.
    for (int end = lemma.length() - 3; end > 1; end--) {
      String particle = lemma.substring(0, end);
      String base = lemma.substring(end);
      if (POSSIBLE_VERB.matcher(base).matches()
          && (texts.contains(particle + "zu" + base)
              || participles.stream().anyMatch(it -> isSplit(it.text(), particle, base)))) {
        return particle;
      }
    }
    return "";
  }

  /** Not so in vergessen and gegeizt, where the lemma has a ge of its own. */
  private static boolean isSplit(String participle, String particle, String base) {
    return participle.startsWith(particle + "ge" + base.charAt(0))
        && !base.startsWith("ge")
        && !particle.endsWith("ge");
  }

  /** Lists on the first entry the attested forms that no class gives, and keeps count. */
  private List<Entry> completed(Word word, List<String> classes, List<Observation> forms) {
    List<Entry> entries = new ArrayList<>();
    classes.forEach(name -> entries.add(new Entry(word.lemma(), word.pos(), name)));
    List<Observation> missed = matcher.unexplained(entries, forms);
    boolean listedStem = classes.stream().anyMatch(name -> name.contains(">"));
    coverage.count(word.pos(), Set.copyOf(forms).size(), missed.size(), listedStem);
    if (missed.isEmpty() || entries.isEmpty()) {
      return entries;
    }
    Set<String> made = new HashSet<>();
    entries.forEach(entry -> inflection.solidForms(entry).forEach(it -> made.add(it.text())));
    Entry first = entries.get(0);
    String particle = inflection.particle(first);
    List<Observation> lost =
        missed.stream()
            .filter(it -> !made.contains(it.text()) && attested.frequency(it.text()) > 0)
            .filter(it -> it.text().regionMatches(0, first.lemma(), 0, particle.length() + 1))
            .filter(
                it ->
                    first.lemma().length() - Spellings.shared(first.lemma(), it.text())
                        <= IRREGULAR_END)
            .filter(it -> it.text().contains("-") == first.lemma().contains("-"))
            .toList();
    entries.set(0, matcher.withListedForms(first, lost));
    return entries;
  }

  List<String> report() {
    return coverage.report();
  }
}
