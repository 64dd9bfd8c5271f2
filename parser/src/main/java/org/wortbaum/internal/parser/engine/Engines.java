package org.wortbaum.internal.parser.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wortbaum.Depth;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.rules.Parameters;
import org.wortbaum.internal.analyzer.rules.Setting;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.UserLexicon;
import org.wortbaum.internal.lexicon.UserWord;
import org.wortbaum.internal.parser.features.Weights;
import org.wortbaum.internal.parser.pcfg.CompiledPcfg;
import org.wortbaum.internal.parser.search.Searcher;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.language.LanguageImage;

/** Loads engines: the bundled ones, and those with a user's files. */
public final class Engines {

  private Engines() {}

  /** The engine of a language, loaded on first use. */
  public static Engine of(LanguageImage language) {
    return language.part(
        Engine.class,
        image ->
            new Engine(
                image, searcher(Bundle.load(image)), Depth.MORPHEME, new LazyAnswers(image)));
  }

  /** The engine for {@code de} or {@code en}. */
  public static Engine bundled(String code) {
    return of(LanguageImage.bundled(code));
  }

  /** The engine of a language that has no image yet. */
  public static Engine of(String lang, Bundle bundle) {
    return new Engine(LanguageImage.empty(lang), searcher(bundle), Depth.MORPHEME, null);
  }

  private static Searcher searcher(Bundle bundle) {
    return new Searcher(bundle.language(), Weights.of(bundle.weights()));
  }

  public static List<UserWord> readLexicon(Engine engine, Path file) throws IOException {
    return UserLexicon.read(file, Inflection.of(engine.image()));
  }

  public static Engine withWords(Engine engine, List<UserWord> words) {
    Language language = UserWords.add(words, engine.language(), Inflection.of(engine.image()));
    return engine.over(language);
  }

  /** With the file's feature weights, or if it has none with its PCFG. */
  public static Engine withModel(Engine engine, Path file) throws IOException {
    return withModel(engine, file, ModelFile.read(file));
  }

  /** With a model that has been read from the file, and under the numbers that it holds. */
  public static Engine withModel(Engine engine, Path file, Model model) {
    if (!model.language().isEmpty() && !model.language().equals(engine.lang())) {
      throw new InputException(
          "%s: the model was trained for the language '%s', not for '%s'"
              .formatted(file, model.language(), engine.lang()));
    }
    Map<String, Double> numbers =
        new HashMap<>(
            model.numbers().isEmpty() ? Bundle.oldNumbers(engine.image()) : model.numbers());
    boolean pcfg = model.weights().isEmpty();
    if (pcfg) {
      // A PCFG always overrules the lexicon's last step.
      numbers.put(Parameters.name(Setting.OVERRULES_LEXICON), 0.0);
    }
    Language language = engine.language().withNumbers(numbers);
    Searcher searcher =
        pcfg
            ? engine.searcher().over(language).by(new CompiledPcfg(model.pcfg()))
            : new Searcher(language, Weights.of(model.weights()).knowing(numbers));
    return engine.with(searcher.opening());
  }
}
