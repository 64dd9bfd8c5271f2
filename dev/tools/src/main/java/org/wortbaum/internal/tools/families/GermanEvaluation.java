package org.wortbaum.internal.tools.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tartarus.snowball.ext.GermanStemmer;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.FamilyInduction;
import org.wortbaum.internal.families.rules.ClassedLemma;

/** The evaluation of Zeller et al. (2013). Takes {@code draw} or {@code score}, and a directory. */
public final class GermanEvaluation {
  private static final long SEED = 2013;
  private static final int SAMPLE = 400;
  private static final int CLOSURE_SAMPLE = 100;
  private static final int NEAREST = 7;
  private static final List<String> LEVELS = List.of("L123", "L23", "L3");

  /** The R-sample, in two parts: the pairs that a baseline proposes, and those only we propose. */
  static final String[] R_SAMPLE = {"R-baselines", "R-family"};

  private final Families families = Families.bundled("de");
  private final List<ClassedLemma> words = families.vocabulary().words().stream().sorted().toList();
  private final List<Distance.Spelled> spelled = words.stream().map(Distance.Spelled::new).toList();
  private final Clustering trees = Clustering.ofFamilies(families.all());
  private final Map<Distance, Dendrogram> dendrograms = new EnumMap<>(Distance.class);
  private final Random random = new Random(SEED);

  private GermanEvaluation() {
    for (Distance distance : Distance.values()) {
      dendrograms.put(distance, new Dendrogram(spelled, distance));
    }
  }

  public static void main(String[] arguments) throws IOException {
    Path directory = Path.of(arguments[1]);
    if (arguments[0].equals("draw")) {
      new GermanEvaluation().draw(directory);
    } else {
      new GermanEvaluation().score(Samples.read(directory));
    }
  }

  private void draw(Path directory) throws IOException {
    Map<String, List<Pair>> drawn = new LinkedHashMap<>();
    drawn.put("P", precisionSample(trees, SAMPLE));
    for (String level : LEVELS) {
      drawn.put("P-" + level, precisionSample(closure(level), CLOSURE_SAMPLE));
    }
    List<Clustering> baselines = new ArrayList<>(List.of(stemming()));
    dendrograms.values().forEach(tree -> baselines.add(tree.cut(families.all().size())));
    for (ClassedLemma word : withRelatives(trees, SAMPLE)) {
      Set<ClassedLemma> proposed = new TreeSet<>();
      baselines.forEach(baseline -> proposed.addAll(baseline.around(word)));
      dendrograms.keySet().forEach(by -> proposed.addAll(by.nearest(word, spelled, NEAREST)));
      Set<ClassedLemma> possible = new TreeSet<>(proposed);
      possible.addAll(trees.around(word));
      ClassedLemma other = other(word, possible);
      drawn
          .computeIfAbsent(R_SAMPLE[proposed.contains(other) ? 0 : 1], key -> new ArrayList<>())
          .add(Pair.of(word, other));
    }
    Samples.write(drawn, directory, random);
  }

  private List<Pair> precisionSample(Clustering system, int size) {
    return withRelatives(system, size).stream()
        .map(word -> Pair.of(word, other(word, system.around(word))))
        .toList();
  }

  private List<ClassedLemma> withRelatives(Clustering system, int size) {
    List<ClassedLemma> pool = new ArrayList<>(words);
    pool.removeIf(word -> system.around(word).size() == 1);
    Collections.shuffle(pool, random);
    return pool.subList(0, size);
  }

  private ClassedLemma other(ClassedLemma word, Collection<ClassedLemma> among) {
    List<ClassedLemma> others = among.stream().filter(other -> !other.equals(word)).toList();
    return others.get(random.nextInt(others.size()));
  }

  private void score(Samples samples) {
    System.out.println("system\tprecision\trecall\trecall on the baselines' pairs\tlargest");
    print("trees", trees, samples, "P");
    for (String level : LEVELS) {
      print("closure " + level, closure(level), samples, "P-" + level);
    }
    print("Snowball", stemming(), samples, R_SAMPLE);
    // The baselines get the number of clusters that is best on this very sample.
    dendrograms.forEach(
        (distance, tree) ->
            IntStream.rangeClosed(1, 18)
                .mapToObj(step -> tree.cut(words.size() * step / 20))
                .max(Comparator.comparingDouble(system -> f1(system, samples)))
                .ifPresent(best -> print(distance.name(), best, samples, R_SAMPLE)));
  }

  private static double f1(Clustering system, Samples samples) {
    Samples.Share precision = samples.precision(system::joins, R_SAMPLE);
    return 2.0
        * precision.hits()
        / (precision.total() + samples.recall(system::joins, R_SAMPLE).total());
  }

  private static void print(
      String name, Clustering system, Samples samples, String... precisionOn) {
    System.out.println(
        String.join(
            "\t",
            name,
            samples.precision(system::joins, precisionOn).toString(),
            samples.recall(system::joins, R_SAMPLE).toString(),
            samples.recall(system::joins, R_SAMPLE[0]).toString(),
            String.valueOf(system.largest())));
  }

  private Clustering closure(String level) {
    return Clustering.ofFamilies(
        FamilyInduction.closure(
            families.rules(), LEVELS.indexOf(level) + 1, families.vocabulary()));
  }

  private Clustering stemming() {
    GermanStemmer stemmer = new GermanStemmer();
    Map<String, List<ClassedLemma>> byStem = new HashMap<>();
    for (ClassedLemma word : words) {
      stemmer.setCurrent(word.letters());
      stemmer.stem();
      byStem.computeIfAbsent(stemmer.getCurrent(), stem -> new ArrayList<>()).add(word);
    }
    return Clustering.of(byStem.values());
  }
}
