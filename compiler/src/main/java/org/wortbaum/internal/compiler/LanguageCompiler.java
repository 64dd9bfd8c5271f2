package org.wortbaum.internal.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.wortbaum.internal.analyzer.index.Affinities;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Preferences;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.compiler.sources.Importer;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.compiler.usage.AffinityCounter;
import org.wortbaum.internal.database.lemmas.LanguageLemmas;
import org.wortbaum.internal.families.Evidence;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.grammar.FeatureWeights;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.grammar.Settings;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.text.language.LanguageImage;
import org.wortbaum.internal.training.PcfgTrainer;
import org.wortbaum.internal.training.WeightTrainer;
import org.wortbaum.internal.treebank.Sample;

/** Checks a language folder, builds its analyzer, trains its weights, and writes its image. */
public final class LanguageCompiler {
  /** The files that a folder which extends a bundled language adds to. */
  private static final List<String> EXTENSIBLE =
      List.of(
          LanguageFolder.RULES,
          Inflection.FILE,
          "whole.txt",
          "settled.txt",
          "stems.txt",
          "formatives.txt",
          "members.txt",
          UsualReadings.FORMS,
          UsualReadings.FIRSTS,
          UsualReadings.HEADS);

  private final LanguageFolder folder;
  private final Steps steps;
  private final List<Line> inflectionLines;
  private final Sources sources;
  private final TrainingSet samples;
  private final Bundle bundle;
  private final Engine engine;

  /** Builds the language in memory. {@code listener} hears the name of each step that is done. */
  public LanguageCompiler(LanguageFolder folder, Importer importer, Consumer<String> listener)
      throws IOException {
    this.folder = folder;
    steps = new Steps(listener);
    LanguageImage base = folder.base();
    Engine extended = base == null ? null : Engines.of(base);
    List<Line> ruleLines = folder.lines(LanguageFolder.RULES);
    Rules rules = Rules.read(ruleLines);
    Parameters parameters =
        (extended == null ? Parameters.defaults() : extended.language().parameters())
            .with(folder.own("parameters.txt"));
    inflectionLines = folder.lines(Inflection.FILE);
    sources = importer.read(folder, rules, Inflection.read(inflectionLines));
    sources.report().forEach(steps::note);
    steps.done("lexicon");
    CompletableFuture<Affinities> affinities =
        Steps.start(
            () ->
                extended == null
                    ? AffinityCounter.count(rules, sources)
                    : extended.language().affinities());
    SettledWords settled = new SettledWords(folder, rules, sources.lexicon());
    List<Sample> lexemes = new ArrayList<>(sources.settled());
    lexemes.addAll(settled.lexemes());
    UsualReadings usual = new UsualReadings(folder, rules);
    CompletableFuture<TrainingSet> set =
        Steps.start(() -> TrainingSet.read(folder, rules, parameters, settled, usual, sources));
    Language language =
        new LanguageBuilder(folder, rules, sources.lexicon())
            .build(ruleLines, parameters, lexemes, sources.usages(), () -> Steps.join(affinities));
    samples = Steps.join(set);
    steps.done("analyzer");
    FeatureWeights weights =
        train(language, base == null ? FeatureWeights.NONE : Bundle.load(base).weights());
    Preferences fitted =
        usual.fittedTo(
            Engines.of(name(), new Bundle(language.preferring(usual.ofMembers()), weights)),
            reading -> steps.note("a usual reading is beyond the rules: " + reading));
    bundle = new Bundle(language.preferring(fitted), weights);
    engine = Engines.of(name(), bundle);
    steps.done("training");
  }

  /** Builds a language whose words are all in its folder. */
  public static LanguageCompiler of(LanguageFolder folder, Consumer<String> listener)
      throws IOException {
    return new LanguageCompiler(folder, new FolderImporter(), listener);
  }

  private String name() {
    return String.valueOf(folder.path().toAbsolutePath().normalize().getFileName());
  }

  public Engine engine() {
    return engine;
  }

  public Sources sources() {
    return sources;
  }

  public Steps steps() {
    return steps;
  }

  private FeatureWeights train(Language language, FeatureWeights inherited) {
    WeightTrainer trainer =
        new WeightTrainer(
            Engines.of(name(), new Bundle(language, FeatureWeights.NONE)),
            samples.all(),
            inherited);
    List<String> underivable =
        trainer.underivable().stream()
            .filter(new HashSet<>(samples.treebank())::contains)
            .map(Sample::word)
            .toList();
    if (!underivable.isEmpty()) {
      steps.note(
          underivable.size()
              + " of "
              + samples.treebank().size()
              + " trees are beyond the rules: "
              + String.join(" ", underivable));
    }
    steps.done("forests");
    return trainer.fit(sample -> true);
  }

  /** Writes the image into its folder, and returns the lines of the build's report. */
  public List<String> writeImage() throws IOException {
    Path scratch = Files.createTempDirectory("wortbaum-");
    try {
      startWriting(scratch);
      LanguageLemmas.writeWords(sources.attested(), scratch);
      List<String> report = steps.finish();
      LanguageImage.pack(scratch, folder);
      return report;
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Starts to write the compiled files into a directory. {@link Steps#finish} waits for them. */
  public void startWriting(Path out) throws IOException {
    Files.createDirectories(out);
    steps.beside(() -> AtomicFile.write(out.resolve(Bundle.IMAGE), bundle::write));
    steps.beside(() -> sources.lexicon().write(out, inflectionLines));
    steps.beside(() -> samples.write(out));
    if (folder.base() == null && !samples.forGrammar().isEmpty()) {
      steps.beside(() -> writeModel(out));
    }
    if (folder.bytes(Families.RULES) != null) {
      Evidence evidence = sources.evidence().apply(engine);
      steps.beside(
          () ->
              steps.note(
                  FamilyBuilder.build(
                      folder, out.resolve(Families.DIRECTORY), sources.lexicon(), evidence)));
    }
    List<String> plain = new ArrayList<>(folder.list("text/"));
    plain.addAll(List.of("abbreviations.txt", Bundle.OLD_NUMBERS));
    for (String name : plain) {
      byte[] bytes = folder.bytes(name);
      if (bytes != null) {
        Files.createDirectories(out.resolve(name).getParent());
        AtomicFile.write(out.resolve(name), bytes);
      }
    }
  }

  private void writeModel(Path out) throws IOException {
    Model model = PcfgTrainer.of(engine).train(samples.forGrammar(), Settings.PAPER);
    ModelFile.write(model.withWeights(bundle.weights()), out.resolve(Bundle.MODEL));
  }

  /** Writes what a folder needs to extend this language. */
  public void writeSources(Path out) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(ImportedTrees.FILE, ImportedTrees.write(sources.settled()).getBytes(UTF_8));
    for (String name : EXTENSIBLE) {
      files.put(name, Objects.requireNonNullElse(folder.bytes(name), new byte[0]));
    }
    for (var file : files.entrySet()) {
      Path copy = out.resolve(LanguageFolder.SOURCES + file.getKey() + ".gz");
      Files.createDirectories(copy.getParent());
      try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(copy))) {
        packed.write(file.getValue());
      }
    }
  }
}
