package org.wortbaum.internal.builder;

import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.builder.usage.AffinityCounter;
import org.wortbaum.internal.builder.usage.UsageCounter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.builder.dictionary.GermanLexicon;
import org.wortbaum.internal.builder.english.EnglishLexicon;
import org.wortbaum.internal.builder.sources.Sources;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.bundle.Bundle;
import org.wortbaum.internal.parser.bundle.KnownTrees;
import org.wortbaum.internal.parser.compile.KnownTreesWriter;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.training.WeightTrainer;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;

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
  private final List<String> report = new ArrayList<>();
  private long lastStep = System.nanoTime();

  private ModelBuilder(String lang, Path data, Path target) {
    this.lang = lang;
    this.data = data;
    this.target = target;
    out = target.resolve("classes/org/wortbaum/models/" + lang);
  }

  /** Takes the data directory, the build directory, and the languages, which it builds at once. */
  public static void main(String[] arguments) throws InterruptedException {
    List<Callable<Boolean>> builds = new ArrayList<>();
    for (String lang : List.of(arguments).subList(2, arguments.length)) {
      builds.add(
          new ModelBuilder(lang, Path.of(arguments[0], lang), Path.of(arguments[1]))::buildIfStale);
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<Boolean> build : threads.invokeAll(builds)) {
        build.get();
      }
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof InputException)) {
        throw new IllegalStateException(e);
      }
      System.err.println(e.getCause().getMessage());
      System.exit(1);
    } finally {
      threads.shutdown();
    }
  }

  private boolean buildIfStale() throws IOException {
    Path stampFile = target.resolve("stamp-" + lang + ".txt");
    String stamp = Stamp.of(data);
    boolean stale =
        !Files.exists(stampFile)
            || !Files.readString(stampFile).equals(stamp)
            || !Files.exists(out.resolve(STORES_TREES ? KnownTrees.IMAGE : Bundle.IMAGE));
    if (stale) {
      Files.deleteIfExists(stampFile);
      Files.deleteIfExists(out.resolve(KnownTrees.IMAGE));
      build();
      Files.write(target.resolve("report-" + lang + ".txt"), report);
      Files.writeString(stampFile, stamp);
    }
    return stale;
  }

  private void build() throws IOException {
    Files.createDirectories(out);
    List<Line> ruleLines = TextFile.lines(data.resolve("rules.txt"));
    Rules rules = Rules.read(ruleLines);
    Sources sources = sources(rules);
    report.addAll(sources.report());
    sources.lexicon().write(out, data.resolve("inflection.txt"));
    AtomicFile.write(out.resolve(ABBREVIATIONS), Files.readAllBytes(data.resolve(ABBREVIATIONS)));
    copyTextRules();
    done("lexicon");

    CompletableFuture<WordTable> usage =
        CompletableFuture.supplyAsync(() -> UsageCounter.count(rules, sources.attested()));
    CompletableFuture<Affinities> affinities =
        usage.thenApply(usages -> AffinityCounter.count(rules, sources, usages));
    SettledWords settled = new SettledWords(data, rules, sources.lexicon());
    List<Sample> lexemes = new ArrayList<>(sources.settled());
    lexemes.addAll(settled.lexemes());
    Language language =
        new LanguageBuilder(data, rules, sources.lexicon()).build(ruleLines, lexemes, usage::join, affinities::join);
    done("analyzer");

    Bundle bundle = new Bundle(language, train(language, settled, sources));
    done("training");
    AtomicFile.write(out.resolve(Bundle.IMAGE), bundle::write);

    Evidence evidence = sources.evidence().apply(Engines.of(lang, bundle));
    report.add(FamilyBuilder.build(data, out.resolve("families"), sources.lexicon(), evidence));
    done("families");

    if (STORES_TREES) {
      AtomicFile.write(
          out.resolve(KnownTrees.IMAGE),
          stream ->
              KnownTreesWriter.write(
                  Engines.of(lang, bundle),
                  each -> sources.attested().accept((word, frequency) -> each.accept(word)),
                  stream));
      done("trees of the attested words");
    }
  }

  /** The files on running text go into the jar as they are. */
  private void copyTextRules() throws IOException {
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
      case "de" -> GermanLexicon.sources(data, inflection);
      case "en" -> EnglishLexicon.sources(data, rules, inflection);
      default -> throw new InputException("no dictionary is known for the language " + lang);
    };
  }

  private FeatureWeights train(Language language, SettledWords settled, Sources sources)
      throws IOException {
    List<Sample> samples = trees("treebank", settled);
    trees("held-out", settled);
    Engine untrained = Engines.of(lang, new Bundle(language, FeatureWeights.NONE));
    List<Sample> all = new ArrayList<>(samples);
    all.addAll(GeneratedSamples.lexemes(samples, settled, sources));
    all.addAll(sources.samples());
    all.addAll(GeneratedSamples.leaves(all, language.rules(), sources.lexicon()));
    all.addAll(InflectedSamples.of(all, language.rules(), sources));
    WeightTrainer trainer = new WeightTrainer(untrained, all);
    List<String> underivable =
        trainer.underivable().stream()
            .filter(new HashSet<>(samples)::contains)
            .map(Sample::word)
            .toList();
    report.add(
        underivable.size()
            + " of "
            + samples.size()
            + " trees are beyond the rules: "
            + String.join(" ", underivable));
    done("forests");
    FeatureWeights weights = trainer.fit(sample -> true);
    Model model =
        Model.train(
            samples.stream().map(Sample::tree).toList(),
            untrained.initialGrammar(),
            Settings.PAPER);
    ModelFile.write(model.withWeights(weights), out.resolve(Bundle.MODEL));
    return weights;
  }

  /** Reads a folder's files, and writes them into the jar as full trees. */
  private List<Sample> trees(String folder, SettledWords settled) throws IOException {
    List<Sample> samples = new ArrayList<>();
    if (!Files.isDirectory(data.resolve(folder))) {
      return samples;
    }
    Files.createDirectories(out.resolve(folder));
    try (Stream<Path> files = Files.list(data.resolve(folder))) {
      for (Path file : files.sorted().toList()) {
        StringBuilder text = new StringBuilder();
        for (Line line : TextFile.lines(file)) {
          if (line.text().isBlank() || line.text().startsWith("#")) {
            text.append(line.text()).append('\n');
          } else {
            Sample sample = settled.sample(line);
            samples.add(sample);
            text.append(Brackets.escape(sample.word()))
                .append('\t')
                .append(Brackets.write(sample.tree()))
                .append('\n');
          }
        }
        AtomicFile.writeText(
            out.resolve(folder).resolve(file.getFileName()), writer -> writer.append(text));
      }
    }
    return samples;
  }

  private void done(String step) {
    long now = System.nanoTime();
    report.add(step + ": " + (now - lastStep) / 1_000_000 + " ms");
    lastStep = now;
  }
}
