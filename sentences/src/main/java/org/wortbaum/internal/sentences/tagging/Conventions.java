package org.wortbaum.internal.sentences.tagging;

import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.Reading;
import org.wortbaum.internal.sentences.data.Table;

/** Where Universal Dependencies tags and lemmatises otherwise than the lexicon. */
final class Conventions {
  private static final double RARE = 0.01;
  private static final int LONGEST_ELIDED = 30;
  private static final Pattern INNER_APOSTROPHE = Pattern.compile("(?<=\\p{L})['’´`‘](?=\\p{Ll})");

  private final Map<Pos, Map<Pos, Double>> neighbours = new EnumMap<>(Pos.class);
  private final Map<Pos, Double> inflected = new EnumMap<>(Pos.class);
  private final Map<String, List<String>> replacements = new HashMap<>();
  private final Map<String, List<Pos>> classes = new HashMap<>();
  private final Map<String, String> variants;
  private final List<List<String>> elisions;
  private final Map<String, String> rare;
  private final Map<String, String> polite;
  private final List<List<String>> apocopes;
  private final Set<String> droppedVowels;
  private final Map<String, String> required;
  private final Map<String, Set<String>> allowed = new HashMap<>();

  Conventions(Table table) {
    for (List<String> row : table.rows("also")) {
      neighbours
          .computeIfAbsent(Pos.valueOf(row.get(0)), unused -> new EnumMap<>(Pos.class))
          .put(Pos.valueOf(row.get(1)), Double.valueOf(row.get(2)));
    }
    for (List<String> row : table.rows("inflected")) {
      inflected.put(Pos.valueOf(row.get(0)), Double.valueOf(row.get(1)));
    }
    for (List<String> row : table.rows("reading")) {
      replacements.put(row.get(0), row.subList(1, row.size()));
    }
    for (List<String> row : table.rows("class")) {
      for (String word : row.subList(1, row.size())) {
        classes.computeIfAbsent(word, unused -> new ArrayList<>()).add(Pos.valueOf(row.get(0)));
      }
    }
    variants = table.values("variant");
    elisions = table.rows("elision");
    rare = table.values("rare");
    polite = table.values("polite");
    apocopes = table.rows("apocope");
    droppedVowels = table.words("dropped-vowel");
    required = table.values("requires");
    for (List<String> row : table.rows("features")) {
      allowed.put(row.get(0), Set.copyOf(row.subList(1, row.size())));
    }
  }

  /** The other tags that a word of this class is given, and how readily. */
  Map<Pos, Double> neighbours(Pos pos) {
    return neighbours.getOrDefault(pos, Map.of());
  }

  /** The share of those weights that an inflected word of this class has. */
  double whenInflected(Pos pos) {
    return inflected.getOrDefault(pos, 1.0);
  }

  /** The classes that a form has, whatever the lexicon says. */
  List<Pos> classes(String form) {
    return classes.getOrDefault(lower(form), List.of());
  }

  /** The standard form of a colloquial one: {@code eine} for {@code 'ne}. */
  @Nullable String standard(String form) {
    return variants.get(lower(form).replace('’', '\''));
  }

  /** The form from which this one may have dropped a letter: {@code gehen} for {@code gehn}. */
  @Nullable String unelided(String form) {
    for (List<String> row : elisions) {
      if (form.endsWith(row.get(0)) && form.length() < LONGEST_ELIDED) {
        return form.substring(0, form.length() - row.get(0).length()) + row.get(1);
      }
    }
    return null;
  }

  /** The forms for which one with an apostrophe inside may stand: gehen for geh'n. */
  List<String> withDroppedVowel(String form) {
    Matcher apostrophe = INNER_APOSTROPHE.matcher(form);
    return apostrophe.find()
        ? droppedVowels.stream().map(apostrophe::replaceAll).toList()
        : List.of();
  }

  /** Takes away the features that the analysis's class cannot have, and adds one that it must. */
  Analysis conformed(Analysis analysis) {
    Set<String> names = allowed.getOrDefault(analysis.pos().name(), Set.of());
    String needed = required.get(analysis.pos().name());
    Set<String> sets = new LinkedHashSet<>();
    for (String set : analysis.feats().isEmpty() ? List.of("") : analysis.feats()) {
      Map<String, String> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (String feature : ((needed == null ? "" : needed) + "|" + set).split("\\|", -1)) {
        byName.put(feature.substring(0, Math.max(0, feature.indexOf('='))), feature);
      }
      byName.keySet().retainAll(names);
      sets.add(String.join("|", byName.values()));
    }
    sets.remove("");
    return Analyses.withFeats(analysis, List.copyOf(sets));
  }

  /** A reading of the form as it is, or those that stand for it. */
  List<Reading> apply(String form, Reading reading) {
    Analysis ours = reading.analysis();
    if (polite.containsKey(form) && ours.pos() == Pos.PRON) {
      List<String> plural = ours.feats().stream().filter(set -> set.contains("Plur")).toList();
      ours = Analyses.withLemma(Analyses.withFeats(ours, plural), polite.getOrDefault(form, form));
    } else if (ours.lemma().regionMatches(true, 0, form, 0, form.length())) {
      ours = withApocope(ours);
    }
    double probability =
        reading.probability() * (ours.lemma().equals(rare.get(lower(form))) ? RARE : 1);
    List<String> theirs = replacements.get(ours.lemma() + "/" + ours.pos());
    if (theirs == null) {
      return List.of(new Reading(ours, probability));
    }
    List<Reading> readings = new ArrayList<>();
    for (String one : theirs) {
      int slash = one.indexOf('/');
      Pos pos = Pos.valueOf(one.substring(slash + 1));
      Analysis analysis =
          new Analysis(one.substring(0, slash), pos, ours.feats(), ours.guessed(), ours.tree());
      readings.add(new Reading(analysis, probability / theirs.size()));
    }
    return readings;
  }

  /** The bare stem of {@code ich hab} is more than an imperative. */
  private Analysis withApocope(Analysis analysis) {
    for (List<String> row : apocopes) {
      if (analysis.feats().equals(row.subList(0, 1))) {
        return Analyses.withFeats(analysis, row);
      }
    }
    return analysis;
  }
}
