package org.wortbaum.internal.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.builder.dictionary.GermanLexicon;
import org.wortbaum.internal.builder.english.EnglishLexicon;
import org.wortbaum.internal.compiler.LanguageCompiler;
import org.wortbaum.internal.compiler.Steps;
import org.wortbaum.internal.compiler.sources.Sources;
import org.wortbaum.internal.database.lemmas.LemmaGathering;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.engine.Bundle;
import org.wortbaum.internal.parser.stored.StoredAnswers;
import org.wortbaum.internal.parser.stored.StoredAnswersWriter;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.language.LanguageFolder;
import org.wortbaum.internal.text.language.LanguageImage;

/**
 * Compiles the folder of each bundled language, with its importer, into what the models jar holds.
 */
public final class ModelBuilder {
  /** Without the stored answers, the results are the same and come more slowly. */
  private static final boolean STORES_ANSWERS = !Boolean.getBoolean("wortbaum.noTrees");

  private final String lang;
  private final Path data;
  private final Path target;
  private final Path out;

  private ModelBuilder(String lang, Path data, Path target) {
    this.lang = lang;
    this.data = data;
    this.target = target;
    out = target.resolve("classes/org/wortbaum/models/" + lang);
  }

  /**
   * Takes the data directory, the build directory, and the languages, which are built side by side.
   */
  public static void main(String[] arguments) throws IOException {
    List<ModelBuilder> builders = new ArrayList<>();
    for (String lang : List.of(arguments).subList(2, arguments.length)) {
      builders.add(new ModelBuilder(lang, Path.of(arguments[0], lang), Path.of(arguments[1])));
    }
    try {
      Steps.join(
          CompletableFuture.allOf(
              builders.stream()
                  .map(it -> Steps.run(it::buildIfStale))
                  .toArray(CompletableFuture<?>[]::new)));
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private void buildIfStale() throws IOException {
    Path stampFile = out.resolve(LanguageImage.RELEASE);
    String stamp = Stamp.of(data);
    boolean stale =
        !Files.exists(stampFile)
            || !Files.readString(stampFile).equals(stamp)
            || !Files.exists(out.resolve(STORES_ANSWERS ? StoredAnswers.IMAGE : Bundle.IMAGE));
    if (stale) {
      Files.deleteIfExists(stampFile);
      Files.deleteIfExists(out.resolve(StoredAnswers.IMAGE));
      Files.deleteIfExists(out.resolve(LemmaTable.IMAGE));
      Files.write(target.resolve("report-" + lang + ".txt"), build());
      Files.writeString(stampFile, stamp);
    }
  }

  /** Returns the lines of the report. */
  private List<String> build() throws IOException {
    LanguageCompiler compiler =
        new LanguageCompiler(LanguageFolder.at(data), this::sources, step -> {});
    compiler.startWriting(out);
    Steps steps = compiler.steps();
    steps.beside(() -> compiler.writeSources(out));
    if (STORES_ANSWERS) {
      LemmaGathering lemmas = new LemmaGathering(compiler.engine());
      AtomicFile.write(
          out.resolve(StoredAnswers.IMAGE),
          stream ->
              StoredAnswersWriter.write(
                  word -> lemmas.add(word, compiler.engine().readings(word, null, 1).get(0)),
                  each ->
                      compiler.sources().attested().accept((word, frequency) -> each.accept(word)),
                  stream));
      steps.done("answers for the attested words");
      AtomicFile.write(out.resolve(LemmaTable.IMAGE), lemmas.finish()::write);
      steps.done("table of the attested lemmas");
    }
    List<String> report = new ArrayList<>(steps.finish());
    report.addAll(steps.times());
    return report;
  }

  private Sources sources(LanguageFolder folder, Rules rules, Inflection inflection)
      throws IOException {
    return switch (lang) {
      case "de" -> GermanLexicon.sources(folder.path(), rules, inflection);
      case "en" -> EnglishLexicon.sources(folder.path(), rules, inflection);
      default -> throw new InputException("no dictionary is known for the language " + lang);
    };
  }
}
