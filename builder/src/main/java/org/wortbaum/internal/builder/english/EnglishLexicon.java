package org.wortbaum.internal.builder.english;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.compiler.sources.OwnEntries;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.compiler.usage.UsageCounter;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.Word;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.treebank.Sample;

/** Turns WordNet's words and exception lists into entries with inflection classes. */
public final class EnglishLexicon {
  private static final String PAST = "Mood=Ind|Tense=Past|VerbForm=Fin";
  private static final String PARTICIPLE = "Tense=Past|VerbForm=Part";
  private static final String THIRD_PERSON =
      "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin";

  /** Of two past forms, this one is the participle: {@code taken}, {@code gone}, {@code sung}. */
  private static final Pattern PARTICIPLE_END =
      Pattern.compile(".*(?:[^au]n|[aio]in|ne|u[mn][gk]?)");

  /** The frequency class of a word that was never tagged, and the highest. */
  private static final int UNTAGGED = 4;

  private static final int MOST_FREQUENT = 22;

  /** One settled word in so many is also trained on. */
  private static final int LISTED_SHARE = 4;

  /** A verb is rare beside a noun that was tagged so many times as often. */
  private static final int OUTWEIGHS = 4;

  private final WordNet wordNet;
  private final Inflection inflection;

  private EnglishLexicon(WordNet wordNet, Inflection inflection) {
    this.wordNet = wordNet;
    this.inflection = inflection;
  }

  public static Sources sources(Path data, Rules rules, Inflection inflection) throws IOException {
    WordNet wordNet = WordNet.read();
    EnglishLexicon english = new EnglishLexicon(wordNet, inflection);
    List<Entry> entries =
        new ArrayList<>(OwnEntries.read(data.resolve("closed-classes.txt"), inflection));
    Map<String, Integer> attested = new TreeMap<>();
    entries.forEach(entry -> attested.put(entry.lemma(), MOST_FREQUENT));
    Map<Entry, Use> uses = new HashMap<>();
    for (Word word : wordNet.words()) {
      if (english.isClutter(word)) {
        continue;
      }
      Entry entry = english.entry(word);
      entries.add(entry);
      if (english.isRareVerb(word)) {
        uses.put(entry, Use.RARE);
      }
      attested.merge(word.lemma(), english.frequency(word), Math::max);
    }
    // WordNet counts lemmas, so a form is as frequent as its lemma.
    Map<String, Integer> forms = new HashMap<>(attested);
    for (Entry entry : entries) {
      int frequency = attested.getOrDefault(entry.lemma(), 0);
      inflection.paradigm(entry).forEach(form -> forms.putIfAbsent(form.text(), frequency));
    }
    ToIntFunction<String> frequency = form -> forms.getOrDefault(form, 0);
    Parts parts = new Parts(wordNet, rules);
    Compounds compounds = new Compounds(wordNet, parts);
    List<Sample> listed = new ArrayList<>(compounds.listed());
    listed.addAll(new Derivatives(wordNet, parts, rules, compounds::isSimple).listed());
    List<Sample> samples = new ArrayList<>(compounds.coined());
    samples.addAll(compounds.lookalikes());
    listed.stream().filter(it -> it.word().hashCode() % LISTED_SHARE == 0).forEach(samples::add);
    Consumer<ObjIntConsumer<String>> words = consumer -> attested.forEach(consumer::accept);
    WordTable usages = UsageCounter.count(rules, words);
    return new Sources(
        Lexicon.of(inflection, entries, List.of(), frequency).withUses(uses),
        words,
        () -> usages,
        frequency,
        List.of(
            entries.size() + " entries, of which " + listed.size() + " have a settled tree",
            samples.size() + " generated trees"),
        engine -> new WordNetEvidence(wordNet),
        listed,
        samples);
  }

  /** Letters, and the likes of {@code Cross} beside {@code cross}, would only give false parts. */
  private boolean isClutter(Word word) {
    Word lower = new Word(word.letters(), Category.NOUN, "");
    return word.lemma().length() == 1
        || (word.category() == Category.NOUN
            && !word.equals(lower)
            && wordNet.words().contains(lower));
  }

  /** One can season and mother, but the words are mostly nouns. */
  private boolean isRareVerb(Word word) {
    int asVerb = wordNet.verbTagCount(word.lemma());
    return word.category() == Category.VERB
        && wordNet.tagCount(word.lemma()) - asVerb >= OUTWEIGHS * (asVerb + 1)
        && !wordNet.senses(new Word(word.lemma(), Category.NOUN, "")).isEmpty();
  }

  /** One class for each doubling of the tag count, to which every sense adds one. */
  private int frequency(Word word) {
    int count = wordNet.tagCount(word.letters()) + wordNet.senses(word).size();
    return Math.min(MOST_FREQUENT, UNTAGGED + 31 - Integer.numberOfLeadingZeros(count));
  }

  private Entry entry(Word word) {
    String lemma = word.lemma();
    String pos = word.category() == Category.NAME ? "PROPN" : word.category().pos().name();
    List<String> listed = new ArrayList<>(wordNet.irregularForms(word));
    Entry regular = inflection.guess(lemma, pos);
    if (listed.isEmpty()) {
      return regular;
    }
    String doubled = lemma + (lemma.endsWith("c") ? "k" : lemma.substring(lemma.length() - 1));
    boolean doubles =
        listed.stream()
            .anyMatch(form -> form.startsWith(doubled + "e") || form.equals(doubled + "ing"));
    String traits = doubles ? ":doubling" : "";
    return new Entry(
        lemma,
        pos,
        switch (word.category()) {
          case VERB -> verbClass(lemma, traits, listed);
          case ADJECTIVE, ADVERB -> gradedClass(lemma, traits, listed);
          case NOUN, NAME ->
              irregular(lemma, "noun", listed).isEmpty()
                  ? "noun"
                  : "singular" + cells("Number=Plur", lemma, listed);
        });
  }

  private String gradedClass(String lemma, String traits, List<String> listed) {
    if (irregular(lemma, "graded" + traits, listed).isEmpty()) {
      return "graded" + traits;
    }
    Map<Boolean, List<String>> forms =
        listed.stream().collect(Collectors.partitioningBy(form -> form.endsWith("st")));
    return "adjective"
        + cells("Degree=Cmp", lemma, forms.getOrDefault(false, List.of()))
        + cells("Degree=Sup", lemma, forms.getOrDefault(true, List.of()));
  }

  private String verbClass(String lemma, String traits, List<String> listed) {
    List<String> past = irregular(lemma, "verb" + traits, listed);
    List<String> third =
        past.stream().filter(form -> form.endsWith("s") && !form.endsWith("was")).toList();
    past.removeIf(form -> form.endsWith("ing") || third.contains(form));
    String present = cells(THIRD_PERSON, lemma, third);
    boolean hasRegularPast =
        listed.stream().anyMatch(form -> form.endsWith("ed") && !past.contains(form));
    // The lists have putting, but leave out a past that is the lemma itself.
    if (past.isEmpty() && !hasRegularPast && !traits.isEmpty()) {
      past.add(lemma);
    }
    List<String> participles = past.stream().filter(PARTICIPLE_END.asMatchPredicate()).toList();
    List<String> finite = past.stream().filter(form -> !participles.contains(form)).toList();
    boolean weak =
        past.isEmpty() || hasRegularPast || (finite.isEmpty() && past.get(0).startsWith(lemma));
    return (weak ? "verb" : "present")
        + traits
        + present
        + cells(PAST, lemma, finite.isEmpty() && !weak ? participles : finite)
        + cells(PARTICIPLE, lemma, participles.isEmpty() ? finite : participles);
  }

  /** The listed forms that the class does not give. */
  private List<String> irregular(String lemma, String inflectionClass, List<String> listed) {
    List<String> rest = new ArrayList<>(listed);
    inflection
        .paradigm(new Entry(lemma, "", inflectionClass))
        .forEach(form -> rest.remove(form.text()));
    return rest;
  }

  /** Forms as a part of a class name: {@code :Number=Plur@ouse>ice}. */
  private static String cells(String feats, String lemma, List<String> forms) {
    List<String> variants = new ArrayList<>();
    for (String form : forms) {
      int mismatch = Arrays.mismatch(lemma.toCharArray(), form.toCharArray());
      int common = mismatch < 0 ? lemma.length() : mismatch;
      variants.add(lemma.substring(common) + ">" + form.substring(common));
    }
    return forms.isEmpty() ? "" : ":" + feats + "@" + String.join(",", variants);
  }
}
