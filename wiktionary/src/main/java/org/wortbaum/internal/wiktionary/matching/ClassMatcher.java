package org.wortbaum.internal.wiktionary.matching;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Form;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Substitution;

/** Finds the German inflection classes that best reproduce a whole or partial paradigm. */
public final class ClassMatcher {
  private static final String PAST_PARTICIPLE = "Tense=Past|VerbForm=Part";
  private static final String GENITIVE_SINGULAR = "Case=Gen|Number=Sing";
  private static final String NOMINATIVE_PLURAL = "Case=Nom|Number=Plur";

  /** Fach-mann has Fach-leute; a plural that differs earlier is that of another spelling. */
  private static final int LONGEST_CHANGE = 4;

  /** How a candidate fares: the forms it explains, and those it wrongly adds to observed cells. */
  private record Fit(String trait, Set<Observation> explained, int wrong) {}

  private final Inflection inflection;

  private final Function<Entry, List<Form>> generator;

  private ClassMatcher(Inflection inflection, Function<Entry, List<Form>> generator) {
    this.inflection = inflection;
    this.generator = generator;
  }

  /** For a dictionary that writes aufgab. */
  public static ClassMatcher ofSolidForms(Inflection inflection) {
    return new ClassMatcher(inflection, inflection::solidForms);
  }

  /** For a dictionary that writes gab auf. */
  public static ClassMatcher ofParadigms(Inflection inflection) {
    return new ClassMatcher(inflection, inflection::paradigm);
  }

  /** The class of a noun, or "" if none fits; {@code gender} is a trait, or "" for Leute. */
  public String noun(String lemma, String gender, Collection<Observation> observed) {
    List<String> traits = new ArrayList<>(gender.isEmpty() ? List.of() : List.of(gender));
    if (isAdjectival(lemma, observed)) {
      traits.add("adjectival");
      return String.join(":", traits);
    }
    List<String> numbers = cover(lemma, "singular", having(observed, "Number=Sing"), it -> it);
    if (!numbers.isEmpty() && having(observed, GENITIVE_SINGULAR).isEmpty()) {
      numbers.replaceAll(it -> it.equals("gen-0") ? usualGenitive(lemma, gender) : it);
    }
    List<Observation> plural = having(observed, "Number=Plur");
    List<String> plurals = cover(lemma, "plural", plural, it -> it);
    numbers.addAll(plurals);
    List<String> listed = listedPlurals(lemma, plurals, plural);
    if (!listed.isEmpty()) {
      numbers.add("pl=" + String.join(",", listed));
    }
    traits.addAll(numbers);
    return numbers.isEmpty() ? "" : String.join(":", traits);
  }

  private String usualGenitive(String lemma, String gender) {
    if (gender.equals("fem")) {
      return "gen-0";
    }
    String guessed = inflection.guess(lemma, "NOUN").inflectionClass();
    return guessed.startsWith("fem") ? "gen-s" : guessed.split(":", -1)[1];
  }

  private static boolean isAdjectival(String lemma, Collection<Observation> observed) {
    return lemma.endsWith("e")
        && observed.stream()
            .anyMatch(it -> it.feats().contains("Sing") && it.text().equals(lemma + "r"));
  }

  private List<String> listedPlurals(String lemma, List<String> traits, List<Observation> plural) {
    Set<String> made = new HashSet<>();
    traits.forEach(trait -> forms(lemma, trait).forEach(form -> made.add(form.text())));
    return plural.stream()
        .filter(it -> it.feats().equals(NOMINATIVE_PLURAL) && !made.contains(it.text()))
        .filter(it -> isListable(it.text()) && it.text().charAt(0) == lemma.charAt(0))
        .map(it -> Substitution.between(lemma, it.text()))
        .filter(it -> it.from().length() <= LONGEST_CHANGE && !it.to().contains("-"))
        .map(Substitution::toString)
        .distinct()
        .toList();
  }

  /** The class of an adjective, or "" if none fits. */
  public String adjective(String lemma, Collection<Observation> observed) {
    return cover(lemma, "adjective", observed, it -> it).stream().findFirst().orElse("");
  }

  /** The classes of a verb: two for hängen, which is weak and strong. The particle may be "". */
  public List<String> verb(String lemma, String particle, Collection<Observation> observed) {
    String separable = particle.isEmpty() ? "" : ":particle=" + particle;
    String options =
        (takesGe(lemma, particle.replace("+", ""), observed) ? "" : ":no-ge") + separable;
    return cover(lemma, "verb", observed, trait -> trait + options).stream()
        .map(trait -> trait + options)
        .toList();
  }

  private boolean takesGe(String lemma, String particle, Collection<Observation> observed) {
    String base = lemma.substring(particle.length());
    List<Observation> participles = having(observed, PAST_PARTICIPLE);
    if (participles.isEmpty()) {
      return !inflection.guess(base, "VERB").inflectionClass().contains("no-ge");
    }
    String start = particle + (base.startsWith("ge") ? "geg" : "ge");
    return participles.stream().anyMatch(it -> it.text().startsWith(start));
  }

  /** The entry with the given forms listed as exceptions, as far as they are words. */
  public Entry withListedForms(Entry entry, Collection<Observation> forms) {
    String particle = inflection.particle(entry);
    String base = entry.lemma().substring(particle.length());
    StringBuilder name = new StringBuilder(entry.inflectionClass());
    for (Observation form : forms) {
      String text = form.without(particle);
      if (isListable(text) && (particle.isEmpty() || !text.equals(form.text()))) {
        name.append(':').append(form.feats()).append('@').append(Substitution.between(base, text));
      }
    }
    return new Entry(entry.lemma(), entry.pos(), name.toString());
  }

  private static boolean isListable(String form) {
    return !form.isEmpty() && form.chars().allMatch(c -> Character.isLetter(c) || c == '-');
  }

  /** The observations that none of the entries generates. */
  public List<Observation> unexplained(List<Entry> entries, Collection<Observation> observed) {
    Set<Observation> rest = new LinkedHashSet<>(observed);
    entries.forEach(entry -> generated(entry).forEach(rest::remove));
    return List.copyOf(rest);
  }

  /** The entry's forms as a dictionary would give them. */
  public List<Observation> generated(Entry entry) {
    boolean noun = entry.pos().equals("NOUN") || entry.pos().equals("PROPN");
    return generator.apply(entry).stream()
        .map(it -> new Observation(it.text(), noun ? genderless(it.feats()) : it.feats()))
        .toList();
  }

  private static String genderless(String feats) {
    int start = feats.indexOf("Gender=");
    int end = feats.indexOf('|', start);
    return start < 0 || end < 0 ? feats : feats.substring(0, start) + feats.substring(end + 1);
  }

  /** Greedy set cover: takes the best trait while one explains more than it gets wrong. */
  private List<String> cover(
      String lemma,
      String group,
      Collection<Observation> observed,
      UnaryOperator<String> complete) {
    Set<Observation> open = new HashSet<>(observed);
    List<String> chosen = new ArrayList<>();
    List<Fit> fits = open.isEmpty() ? List.of() : fits(lemma, group, open, complete);
    while (!open.isEmpty()) {
      Fit best = null;
      int bestGain = 0;
      for (Fit fit : fits) {
        int explained = (int) fit.explained().stream().filter(open::contains).count();
        int gain = 2 * explained - (chosen.isEmpty() ? 1 : 3) * fit.wrong();
        if (gain > bestGain) {
          best = fit;
          bestGain = gain;
        }
      }
      if (best == null) {
        break;
      }
      chosen.add(best.trait());
      open.removeAll(best.explained());
    }
    return chosen;
  }

  private List<Fit> fits(
      String lemma, String group, Set<Observation> observed, UnaryOperator<String> complete) {
    Set<String> cells = new HashSet<>();
    observed.forEach(it -> cells.add(it.feats()));
    List<Fit> fits = new ArrayList<>();
    for (String trait : inflection.traits(group)) {
      if (!inflection.fits(new Entry(lemma, "", complete.apply(trait)))) {
        continue;
      }
      Set<Observation> explained = new HashSet<>();
      Set<String> filled = new HashSet<>();
      Set<String> right = new HashSet<>();
      for (Form form : forms(lemma, complete.apply(trait))) {
        if (cells.contains(form.feats())) {
          filled.add(form.feats());
          Observation made = new Observation(form.text(), form.feats());
          if (observed.contains(made)) {
            explained.add(made);
            right.add(form.feats());
          }
        }
      }
      // A variant beside a right form is no fault: dictionaries often give only one of them.
      Fit fit = new Fit(trait, explained, filled.size() - right.size());
      if (explained.size() == observed.size()) {
        return List.of(fit);
      }
      fits.add(fit);
    }
    return fits;
  }

  private List<Form> forms(String lemma, String inflectionClass) {
    return generator.apply(new Entry(lemma, "", inflectionClass));
  }

  private static List<Observation> having(Collection<Observation> observed, String feats) {
    return observed.stream().filter(it -> it.feats().contains(feats)).toList();
  }
}
