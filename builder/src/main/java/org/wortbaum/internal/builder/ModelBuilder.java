package org.wortbaum.internal.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.builder.dictionary.GermanLexicon;
import org.wortbaum.internal.builder.english.EnglishLexicon;
import org.wortbaum.internal.builder.sources.Sources;
import org.wortbaum.internal.builder.usage.AffinityCounter;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.stored.StoredAnswers;
import org.wortbaum.internal.parser.stored.StoredAnswersWriter;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.training.WeightTrainer;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;

/** Compiles each language's data directory into what the models jar holds. */
public final class ModelBuilder {
  private static final String ABBREVIATIONS = "abbreviations.txt";
  private static final String TEXT = "text";

  /** Without the stored trees, the results are the same and come more slowly. */
  private static final boolean STORES_TREES = !Boolean.getBoolean("wortbaum.noTrees");

  private final String lang;
  private final Path data;
  private final Path target;
  private final Path out;
  private final Steps steps = new Steps();

  /** Comes when the leading build fits its weights, which leaves a core free for the others. */
  private final CompletableFuture<Boolean> lull;

  private final boolean leads;

  private ModelBuilder(String lang, Path data, Path target, @Nullable ModelBuilder leader) {
    leads = leader == null;
    lull = leader == null ? new CompletableFuture<>() : leader.lull;
    this.lang = lang;
    this.data = data;
    this.target = target;
    out = target.resolve("classes/org/wortbaum/models/" + lang);
  }

  /** Takes the data directory, the build directory, and the languages, the largest first. */
  public static void main(String[] arguments) {
    List<ModelBuilder> builders = new ArrayList<>();
    for (String lang : List.of(arguments).subList(2, arguments.length)) {
      ModelBuilder leader = builders.isEmpty() ? null : builders.get(0);
      builders.add(
          new ModelBuilder(lang, Path.of(arguments[0], lang), Path.of(arguments[1]), leader));
    }
    try {
      CompletableFuture.allOf(
              builders.stream().map(it -> Steps.run(it::run)).toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof InputException)) {
        throw e;
      }
      System.err.println(e.getCause().getMessage());
      System.exit(1);
    }
  }

  private void run() throws IOException {
    try {
      buildIfStale();
    } finally {
      if (leads) {
        lull.complete(true);
      }
    }
  }

  private void buildIfStale() throws IOException {
    Path stampFile = target.resolve("stamp-" + lang + ".txt");
    String stamp = Stamp.of(data);
    boolean stale =
        !Files.exists(stampFile)
            || !Files.readString(stampFile).equals(stamp)
            || !Files.exists(out.resolve(STORES_TREES ? StoredAnswers.IMAGE : Bundle.IMAGE));
    if (stale) {
      Files.deleteIfExists(stampFile);
      Files.deleteIfExists(out.resolve(StoredAnswers.IMAGE));
      build();
      Files.write(target.resolve("report-" + lang + ".txt"), steps.finish());
      Files.writeString(stampFile, stamp);
    }
  }

  private void build() throws IOException {
    Files.createDirectories(out);
    List<Line> ruleLines = TextFile.lines(data.resolve("rules.txt"));
    Rules rules = Rules.read(ruleLines);
    Sources sources = sources(rules);
    sources.report().forEach(steps::note);
    steps.done("lexicon");
    if (!leads) {
      lull.join();
      steps.done("waiting");
    }
    steps.beside(() -> sources.lexicon().write(out, data.resolve("inflection.txt")));
    copyPlainFiles();

    CompletableFuture<Affinities> affinities =
        Steps.start(() -> AffinityCounter.count(rules, sources));
    SettledWords settled = new SettledWords(data, rules, sources.lexicon());
    List<Sample> lexemes = new ArrayList<>(sources.settled());
    lexemes.addAll(settled.lexemes());
    CompletableFuture<TrainingSet> samples =
        Steps.start(() -> TrainingSet.read(data, out, rules, settled, sources));
    Language language =
        new LanguageBuilder(data, rules, sources.lexicon())
            .build(ruleLines, lexemes, sources.usages(), affinities::join);
    steps.done("analyzer");

    FeatureWeights weights = train(language, samples.join());
    steps.done("training");
    writeModel(new Bundle(language, weights), sources);
  }

  private void writeModel(Bundle bundle, Sources sources) throws IOException {
    steps.beside(() -> AtomicFile.write(out.resolve(Bundle.IMAGE), bundle::write));
    Engine engine = Engines.of(lang, bundle);
    Evidence evidence = sources.evidence().apply(engine);
    steps.beside(
        () ->
            steps.note(
                FamilyBuilder.build(data, out.resolve("families"), sources.lexicon(), evidence)));
    if (STORES_TREES) {
      AtomicFile.write(
          out.resolve(StoredAnswers.IMAGE),
          stream ->
              StoredAnswersWriter.write(
                  word -> engine.readings(word, null, 1).get(0),
                  each -> sources.attested().accept((word, frequency) -> each.accept(word)),
                  stream));
      steps.done("trees of the attested words");
    }
  }

  /** The numbers of old models and the files on running text go into the jar as they are. */
  private void copyPlainFiles() throws IOException {
    for (String name : List.of(Bundle.OLD_NUMBERS, ABBREVIATIONS)) {
      AtomicFile.write(out.resolve(name), Files.readAllBytes(data.resolve(name)));
    }
    if (Files.isDirectory(data.resolve(TEXT))) {
      Files.createDirectories(out.resolve(TEXT));
      try (Stream<Path> files = Files.list(data.resolve(TEXT))) {
        for (Path file : files.toList()) {
          AtomicFile.write(out.resolve(TEXT).resolve(file.getFileName()), Files.readAllBytes(file));
        }
      }
    }
  }

  private Sources sources(Rules rules) throws IOException {
    Inflection inflection = Inflection.read(TextFile.lines(data.resolve("inflection.txt")));
    return switch (lang) {
      case "de" -> GermanLexicon.sources(data, rules, inflection);
      case "en" -> EnglishLexicon.sources(data, rules, inflection);
      default -> throw new InputException("no dictionary is known for the language " + lang);
    };
  }

  private FeatureWeights train(Language language, TrainingSet set) {
    List<Sample> samples = set.treebank();
    Engine untrained = Engines.of(lang, new Bundle(language, FeatureWeights.NONE));
    WeightTrainer trainer = new WeightTrainer(untrained, set.all());
    List<String> underivable =
        trainer.underivable().stream()
            .filter(new HashSet<>(samples)::contains)
            .map(Sample::word)
            .toList();
    steps.note(
        underivable.size()
            + " of "
            + samples.size()
            + " trees are beyond the rules: "
            + String.join(" ", underivable));
    steps.done("forests");
    lull.complete(true);
    FeatureWeights weights = trainer.fit(sample -> true);
    List<Tree> trees = samples.stream().map(Sample::tree).toList();
    steps.beside(
        () -> {
          Model model = Model.train(trees, untrained.initialGrammar(), Settings.PAPER);
          ModelFile.write(model.withWeights(weights), out.resolve(Bundle.MODEL));
        });
    return weights;
  }
}
