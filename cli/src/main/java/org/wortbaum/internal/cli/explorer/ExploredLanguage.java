package org.wortbaum.internal.cli.explorer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Formation;
import org.wortbaum.Node;
import org.wortbaum.Paradigm;
import org.wortbaum.Pos;
import org.wortbaum.Relative;
import org.wortbaum.WordForm;
import org.wortbaum.Wortbaum;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.cli.options.LanguageChoice;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.database.measures.Measurer;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.grammar.Model;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.text.language.LanguageImage;

/** A language on the page's menu. What it needs loads with its first word. Thread-safe. */
public final class ExploredLanguage {
  /** The parser of a language, with the user's model if there is one. */
  private record Parsers(Engine engine, Wortbaum wortbaum, @Nullable Model model) {}

  private final String code;
  private final String name;
  private final Glossary glossary;
  private final Supplier<Parsers> parsers;
  private final Supplier<TextParser> textParser;
  private final Supplier<Measurer> measurer;

  private ExploredLanguage(String code, String name, Glossary glossary, Supplier<Parsers> loader) {
    this.code = code;
    this.name = name;
    this.glossary = glossary;
    parsers = once(loader);
    textParser = once(() -> TextParser.of(engine()));
    measurer = once(() -> Measurer.of(engine(), parsers.get().model(), null));
  }

  /** The server's own language, which the engine and the options give, and the bundled ones. */
  public static List<ExploredLanguage> menu(Engine engine, ModelOptions options)
      throws IOException {
    Parsers own =
        new Parsers(
            engine,
            options.wortbaum(),
            options.model == null ? null : ModelFile.read(options.model));
    String folder = options.language.language.folderName();
    String lang = engine.lang();
    List<ExploredLanguage> menu = new ArrayList<>();
    menu.add(
        folder == null
            ? bundled(lang, () -> own)
            : new ExploredLanguage("", folder, Glossary.of(lang), () -> own));
    for (String code : LanguageImage.BUNDLED) {
      if (!code.equals(menu.get(0).code)) {
        menu.add(bundled(code, () -> load(code)));
      }
    }
    return menu;
  }

  private static ExploredLanguage bundled(String code, Supplier<Parsers> loader)
      throws IOException {
    Glossary glossary = Glossary.of(code);
    return new ExploredLanguage(
        code, glossary.find("language", code).orElse(code), glossary, loader);
  }

  private static Parsers load(String code) {
    return new Parsers(Engines.of(LanguageImage.bundled(code)), LanguageChoice.bundled(code), null);
  }

  private static <T> Supplier<T> once(Supplier<T> loader) {
    return new Supplier<>() {
      private @Nullable T loaded;

      @Override
      public synchronized T get() {
        if (loaded == null) {
          loaded = loader.get();
        }
        return loaded;
      }
    };
  }

  /** Empty for a folder. */
  String code() {
    return code;
  }

  String name() {
    return name;
  }

  Glossary glossary() {
    return glossary;
  }

  Engine engine() {
    return parsers.get().engine();
  }

  TextParser textParser() {
    return textParser.get();
  }

  Measurer measurer() {
    return measurer.get();
  }

  /** The word classes that a label of the trees stands for; none for an affix. */
  List<Pos> classesOf(String label) {
    WordClass wordClass = engine().language().rules().labelled(label);
    return wordClass == null ? List.of() : wordClass.pos().stream().map(Pos::valueOf).toList();
  }

  /**
   * A label in words. One that the glossary lacks is called after its class, if it has only one.
   */
  String nameOf(String label) {
    List<Pos> classes = classesOf(label);
    return glossary
        .find("label", label)
        .orElse(classes.size() == 1 ? glossary.wordClass(classes.get(0)) : label);
  }

  /** None in a language without inflection, and none for a number or a truncated word. */
  List<Paradigm> paradigms(Analysis word) {
    if (!has(Inflection.FILE) || !word.lemma().matches(".*[\\p{L}\\p{M}]")) {
      return List.of();
    }
    String head = head(word);
    String front = word.lemma().substring(0, word.lemma().length() - head.length());
    return parsers.get().wortbaum().inflect(head, word.pos()).stream()
        .filter(paradigm -> paradigm.lemma().equals(head))
        .map(paradigm -> front.isEmpty() ? paradigm : behind(front, paradigm, word.lemma()))
        .toList();
  }

  /**
   * The lemma, or the head of a compound with a guessed stem. Asked for such a lemma alone, the
   * parser may guess otherwise: it finds Dach in {@code Zorbdächer}, but not in {@code Zorbdach}.
   */
  private static String head(Analysis word) {
    List<Node> parts = word.tree().children();
    if (!word.guessed()
        || word.pos() != Pos.NOUN
        || word.tree().process() != Formation.COMPOUNDING) {
      return word.lemma();
    }
    String head = parts.get(parts.size() - 1).lemma();
    return word.lemma().endsWith(Spelling.initial(head, false)) ? head : word.lemma();
  }

  private static Paradigm behind(String front, Paradigm head, String lemma) {
    List<WordForm> forms =
        head.forms().stream()
            .map(form -> new WordForm(front + Spelling.initial(form.text(), false), form.feats()))
            .toList();
    return new Paradigm(lemma, head.pos(), head.inflectionClass(), head.auxiliaries(), forms);
  }

  /** None in a language without families, and none for a function word. */
  List<Relative> family(Analysis word) {
    return has(Families.DIRECTORY + Families.RULES) && Category.of(word.pos()) != null
        ? parsers.get().wortbaum().family(word.lemma(), word.pos())
        : List.of();
  }

  private boolean has(String file) {
    try (InputStream bytes = engine().image().find(file)) {
      return bytes != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
