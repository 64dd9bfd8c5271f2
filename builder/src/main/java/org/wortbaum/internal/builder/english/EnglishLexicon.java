package org.wortbaum.internal.builder.english;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.wortbaum.Pos;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.compiler.usage.UsageCounter;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.Use;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Sample;

/** Joins the tagged dictionary, the spelling lists, WordNet and our own lists into sources. */
public final class EnglishLexicon {
  /** One word in so many whose tree WordNet bears out is also trained on. */
  private static final int LISTED_SHARE = 4;

  /** From this frequency class on, an inflected form counts as attested. */
  private static final int STORED_FORM = 7;

  private EnglishLexicon() {}

  public static Sources sources(Path data, Rules rules, Inflection inflection) throws IOException {
    WordNet wordNet = WordNet.read();
    Map<String, Integer> attested = PennDictionary.frequencies();
    WithheldCounts.restore(attested, wordNet::tagCount);
    ToIntFunction<String> frequency = form -> attested.getOrDefault(form, 0);
    EntryImport imported = new EntryImport(data, inflection, wordNet, frequency);
    List<Entry> entries = imported.all();
    Lexicon unmarked = Lexicon.of(inflection, entries, List.of(), frequency);

    OwnTrees own = new OwnTrees(data);
    Parts parts = new Parts(wordNet, rules);
    Compounds compounds = new Compounds(wordNet, parts, own);
    List<Sample> listed = new ArrayList<>(compounds.listed());
    listed.addAll(new Derivatives(wordNet, parts, rules, compounds::isSimple, own).listed());
    List<Sample> generated = new ArrayList<>(compounds.coined());
    generated.addAll(compounds.lookalikes());
    listed.stream().filter(it -> it.word().hashCode() % LISTED_SHARE == 0).forEach(generated::add);
    listed.addAll(
        NewVerbs.listed(
            rules,
            unmarked,
            verb -> !wordNet.isOpenClass(verb) && !own.states(verb),
            base -> parts.has(base, Category.VERB) && compounds.isSimple(base)));
    // Where WordNet has a word in another class and gives it no tree, that is another word.
    listed.addAll(OtherClasses.of(listed, rules, unmarked, it -> !wordNet.has(word(it))));
    listed.addAll(OtherClasses.of(own.lexemes(), rules, unmarked, it -> true));

    UsualClasses readings =
        new UsualClasses(
            inflection,
            entries,
            imported.closedClasses(),
            entry -> wordNet.tagCount(entry.lemma(), word(entry).category()),
            entry -> wordNet.senses(word(entry)).size(),
            frequency);
    TextFile.dataLines(data.resolve("usual.txt")).forEach(readings::state);
    OtherClasses.bases(listed, rules, unmarked).forEach(readings::converts);
    OtherClasses.bases(own.lexemes(), rules, unmarked).forEach(readings::converts);
    Lexicon lexicon = lexicon(inflection, entries, readings, attested);

    UsualSamples usual = new UsualSamples(rules, lexicon, frequency);
    List<Sample> samples = new ArrayList<>(usual.among(generated));
    own.whole().forEach(leaf -> samples.addAll(usual.formsOf(leaf)));
    samples.addAll(usual.names());
    listed.addAll(new HyphenatedPhrases(rules, lexicon, own).listed());
    listed.addAll(new NameDerivatives(rules, lexicon).listed());

    Map<String, Integer> counted = worthCounting(attested, lexicon);
    WordTable usages = UsageCounter.count(rules, consumer -> counted.forEach(consumer::accept));
    Map<String, Integer> sorted = new TreeMap<>(counted);
    sorted.values().removeIf(frequencyClass -> frequencyClass <= PennDictionary.UNSEEN);
    Consumer<ObjIntConsumer<String>> words = consumer -> sorted.forEach(consumer::accept);
    return new Sources(
        lexicon,
        words,
        () -> usages,
        frequency,
        List.of(
            lexicon.entries().size() + " entries, of which WordNet settles " + listed.size(),
            sorted.size() + " attested forms",
            samples.size() + " generated trees"),
        engine -> new WordNetEvidence(wordNet),
        listed,
        samples);
  }

  /**
   * Each word takes room in the jar. A rare form of a listed word adds nothing to its lemma, and an
   * unlisted name nothing to the language.
   */
  private static Map<String, Integer> worthCounting(
      Map<String, Integer> attested, Lexicon lexicon) {
    Set<String> inflected = new HashSet<>();
    for (Entry entry : lexicon.entries()) {
      lexicon.inflection().paradigm(entry).forEach(form -> inflected.add(form.text()));
    }
    Map<String, Integer> sorted = new TreeMap<>();
    attested.forEach(
        (form, frequency) -> {
          if (!lexicon.lookUp(form).isEmpty()
              || (inflected.contains(form)
                  ? frequency >= STORED_FORM
                  : Character.isLowerCase(form.charAt(0)))) {
            sorted.put(form, frequency);
          }
        });
    return sorted;
  }

  /** Adds its lemmas to the attested words. */
  private static Lexicon lexicon(
      Inflection inflection,
      List<Entry> entries,
      UsualClasses readings,
      Map<String, Integer> attested) {
    ToIntFunction<String> frequency = form -> attested.getOrDefault(form, 0);
    Map<Entry, Use> uses = new HashMap<>();
    entries.stream().filter(readings::isRare).forEach(entry -> uses.put(entry, Use.RARE));
    entries.forEach(entry -> attested.putIfAbsent(entry.lemma(), 1));
    // The usual entries of a lemma come first.
    List<Entry> ordered = new ArrayList<>(entries);
    ordered.sort(Comparator.comparing(uses::containsKey));
    return Lexicon.of(inflection, ordered, List.of(), frequency).withUses(uses);
  }

  /** WordNet has no function words, so they may as well be sought among its names. */
  private static ClassedLemma word(Entry entry) {
    Category category = Category.of(Pos.valueOf(entry.pos()));
    return new ClassedLemma(entry.lemma(), category == null ? Category.NAME : category, "");
  }
}
