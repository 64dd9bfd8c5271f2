package org.wortbaum.internal.compiler;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.compiler.sources.Importer;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.compiler.usage.UsageCounter;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.TreeEvidence;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.UserLexicon;
import org.wortbaum.internal.lexicon.UserWord;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.engine.UserWords;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.text.language.LanguageImage;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Takes a language's words from its folder alone, or from the language that the folder extends. */
final class FolderImporter implements Importer {
  private static final String LEXICON = "lexicon.tsv";

  @Override
  public Sources read(LanguageFolder folder, Rules rules, Inflection inflection)
      throws IOException {
    LanguageImage base = folder.base();
    return base == null
        ? alone(folder, rules, inflection)
        : extending(base, folder, rules, inflection);
  }

  private static Sources alone(LanguageFolder folder, Rules rules, Inflection inflection)
      throws IOException {
    SortedMap<String, Integer> words =
        WordCounts.read(folder.own(WordCounts.FILE)).frequencyClasses();
    ToIntFunction<String> frequency = word -> words.getOrDefault(word, 0);
    Consumer<ObjIntConsumer<String>> attested = each -> words.forEach(each::accept);
    WordTable usages = UsageCounter.count(rules, attested);
    List<UserWord> own = own(folder, rules, inflection);
    return new Sources(
        Lexicon.of(inflection, entries(own), List.of(), frequency),
        attested,
        () -> usages,
        frequency,
        List.of(),
        engine -> new TreeEvidence(engine, false),
        trees(own, rules),
        List.of());
  }

  private static Sources extending(
      LanguageImage base, LanguageFolder folder, Rules rules, Inflection inflection)
      throws IOException {
    for (String name : List.of(WordCounts.FILE, Families.RULES)) {
      if (folder.bytes(name) != null) {
        throw new InputException(
            folder.path().resolve(name)
                + ": a folder that extends a language keeps that one's "
                + name);
      }
    }
    WordTable usages = Engines.of(base).language().usages();
    List<UserWord> own = own(folder, rules, inflection.knowing(base));
    List<Sample> trees = new ArrayList<>(ImportedTrees.read(folder.inherited(ImportedTrees.FILE)));
    trees.addAll(trees(own, rules));
    return new Sources(
        Lexicon.read(base, inflection).with(entries(own)),
        each -> {},
        () -> usages,
        word ->
            Usage.frequency(
                usages.get(Fingerprint.of(word)), Character.isUpperCase(word.charAt(0))),
        List.of(),
        engine -> new TreeEvidence(engine, false),
        trees,
        List.of());
  }

  private static List<UserWord> own(LanguageFolder folder, Rules rules, Inflection inflection)
      throws IOException {
    List<Line> lines = folder.own(LEXICON);
    List<UserWord> words = lines.isEmpty() ? List.of() : UserLexicon.read(lines, inflection);
    words.forEach(word -> UserWords.wordClass(word, rules));
    return words;
  }

  private static List<Entry> entries(List<UserWord> words) {
    return words.stream().map(UserWord::entry).toList();
  }

  private static List<Sample> trees(List<UserWord> words, Rules rules) {
    List<Sample> trees = new ArrayList<>();
    for (UserWord word : words) {
      Tree tree = UserWords.tree(word, UserWords.wordClass(word, rules));
      if (tree != null) {
        trees.add(new Sample(word.entry().lemma(), tree));
      }
    }
    return trees;
  }
}
