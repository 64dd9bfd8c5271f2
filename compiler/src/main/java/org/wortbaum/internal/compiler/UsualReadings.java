package org.wortbaum.internal.compiler;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wortbaum.Reading;
import org.wortbaum.internal.analyzer.index.Preferences;
import org.wortbaum.internal.analyzer.index.Preferences.Place;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/**
 * The lists in the folder {@code usual}, which say what ambiguous letters mostly stand for: as a
 * whole word, as a first member and as a head.
 */
final class UsualReadings {
  static final String FORMS = "usual/forms.txt";
  static final String FIRSTS = "usual/firsts.txt";
  static final String HEADS = "usual/heads.txt";

  private static final Pattern READING = Pattern.compile("([^/]+)/(\\w+)(?:=([1-9]))?");
  private static final String NONE = "-";

  /** The most that a form's readings have together which its line does not state. */
  private static final double UNSTATED = 0.02;

  /** A stated reading is sought among so many. */
  private static final int SOUGHT = 40;

  /** A reading with this share or more is also a sample to train on. */
  private static final double TYPICAL = 0.5;

  private record Meaning(String lemma, WordClass wordClass, double share) {
    long key(Place place, String letters) {
      return Preferences.key(
          place, Fingerprint.of(letters), Fingerprint.of(lemma), wordClass.index());
    }

    double probability(List<Reading> readings) {
      return readings.stream()
          .filter(it -> it.analysis().lemma().equalsIgnoreCase(lemma))
          .filter(it -> it.analysis().tree().label().equals(wordClass.label()))
          .mapToDouble(Reading::probability)
          .sum();
    }
  }

  private final Rules rules;
  private final Map<String, List<Meaning>> forms;
  private final Map<Long, Integer> members = new LinkedHashMap<>();

  UsualReadings(LanguageFolder folder, Rules rules) throws IOException {
    this.rules = rules;
    forms = read(folder, FORMS);
    addMembers(Place.FIRST, read(folder, FIRSTS));
    addMembers(Place.LAST, read(folder, HEADS));
  }

  /** A folder's own line replaces the one that it inherits. */
  private Map<String, List<Meaning>> read(LanguageFolder folder, String file) throws IOException {
    Map<String, List<Meaning>> stated = read(folder.inherited(file));
    stated.putAll(read(folder.own(file)));
    return stated;
  }

  private Map<String, List<Meaning>> read(List<Line> lines) {
    Map<String, List<Meaning>> stated = new LinkedHashMap<>();
    for (Line line : LanguageFolder.data(lines)) {
      List<String> fields = List.of(line.text().replaceFirst("\\s+#.*", "").split("\\s+", -1));
      if (fields.size() < 2) {
        throw line.error("expected letters and their readings");
      }
      List<Meaning> meanings =
          fields.stream()
              .skip(1)
              .filter(it -> !it.equals(NONE))
              .map(it -> meaning(it, line))
              .toList();
      if (stated.put(fields.get(0), meanings) != null) {
        throw line.error(fields.get(0) + " is given twice");
      }
    }
    return stated;
  }

  private Meaning meaning(String text, Line line) {
    Matcher parts = READING.matcher(text);
    if (!parts.matches()) {
      throw line.error("expected a reading such as lemma/N or lemma/N=7, but found " + text);
    }
    WordClass wordClass = rules.labelled(parts.group(2));
    if (wordClass == null) {
      throw line.error("the rules have no class " + parts.group(2));
    }
    double share = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3)) / 10.0;
    return new Meaning(parts.group(1), wordClass, share);
  }

  private void addMembers(Place place, Map<String, List<Meaning>> stated) {
    stated.forEach(
        (letters, meanings) -> {
          members.put(Preferences.key(place, Fingerprint.of(letters)), 1);
          meanings.forEach(it -> members.put(it.key(place, letters), 1));
        });
  }

  /** The members' preferences alone. Training sees no preferences, as it is to learn their like. */
  Preferences ofMembers() {
    return Preferences.of(members);
  }

  /** The forms with the trees of their usual lexemes, from which a model learns about others. */
  List<Sample> samples(SettledWords settled) {
    List<Sample> samples = new ArrayList<>();
    forms.forEach(
        (form, meanings) ->
            meanings.stream()
                .filter(it -> it.share() >= TYPICAL)
                .map(it -> settled.fullTree(Tree.leaf(it.wordClass().label(), it.lemma())))
                .filter(Objects::nonNull)
                .forEach(tree -> samples.add(new Sample(form, tree))));
    return samples;
  }

  /**
   * All preferences, with the gains under which a trained model gives each form its stated shares.
   *
   * @param missing is told each stated reading that the parser does not find
   */
  Preferences fittedTo(Engine engine, Consumer<String> missing) {
    Map<Long, Integer> steps = new LinkedHashMap<>(members);
    forms.forEach((form, meanings) -> fit(form, meanings, engine, steps, missing));
    return Preferences.of(steps);
  }

  private static void fit(
      String form,
      List<Meaning> meanings,
      Engine engine,
      Map<Long, Integer> steps,
      Consumer<String> missing) {
    List<Reading> readings = engine.readings(form, null, SOUGHT);
    Place place = Character.isUpperCase(form.charAt(0)) ? Place.CAPITALISED_WORD : Place.SMALL_WORD;
    Map<Long, Double> lifts = new LinkedHashMap<>();
    double rest = 1;
    for (Meaning meaning : meanings) {
      double probability = meaning.probability(readings);
      rest -= probability;
      if (probability > 0) {
        lifts.put(meaning.key(place, form), Math.log(meaning.share() / probability));
      } else {
        missing.accept(form + "=" + meaning.lemma() + "/" + meaning.wordClass().label());
      }
    }
    // No reading loses, as a word that costs more would have to compete with guesses.
    double least = lifts.values().stream().mapToDouble(it -> it).min().orElse(0);
    double base = rest > 0 ? Math.min(least, Math.log(UNSTATED / rest)) : least;
    lifts.forEach(
        (key, lift) -> {
          long gain = Math.round((lift - base) / Preferences.STEP);
          if (gain > 0) {
            steps.put(key, (int) Math.min(gain, Preferences.MOST_STEPS));
          }
        });
  }
}
