package org.wortbaum.internal.sentences;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Reading;
import org.wortbaum.Sentence;
import org.wortbaum.Token;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.sentences.data.Table;
import org.wortbaum.internal.sentences.syntax.Syntax;
import org.wortbaum.internal.sentences.tagging.Analyses;
import org.wortbaum.internal.sentences.tagging.Tagging;
import org.wortbaum.internal.sentences.tagging.Word;
import org.wortbaum.internal.sentences.tagging.WrittenForm;
import org.wortbaum.internal.sentences.tokens.Enclitics;
import org.wortbaum.internal.sentences.tokens.Orthography;
import org.wortbaum.internal.sentences.tokens.SentenceCutter;
import org.wortbaum.internal.sentences.tokens.Span;

/**
 * Reads sentences: tags their words, narrows the features, and joins words in pieces. In a language
 * without a tagger, each word is read alone. Thread-safe.
 */
public final class TextParser {

  private final Engine engine;
  private final int best;
  private final Orthography orthography;
  private final @Nullable Tagging tagging;
  private final Syntax syntax;

  /**
   * Makes a parser that remembers no word yet.
   *
   * @param best how many readings a word gets at most
   */
  public TextParser(Engine engine, int best) {
    // The depth is a view, and must not change what the sentence chooses.
    Engine whole = engine.withDepth(Depth.MORPHEME);
    Table tags = Table.of(engine.image(), "text/tags.txt");
    this.engine = engine;
    this.best = best;
    orthography = new Orthography(whole);
    tagging = tags.isEmpty() ? null : new Tagging(whole, tags, best);
    syntax = new Syntax(whole, Table.of(engine.image(), "text/syntax.txt"));
  }

  private TextParser(TextParser other, Engine engine) {
    this.engine = engine;
    best = other.best;
    orthography = other.orthography;
    tagging = other.tagging;
    syntax = other.syntax;
  }

  /**
   * A parser that gives each word one reading. All users of a language's own model share its
   * memory.
   */
  public static TextParser of(Engine engine) {
    Engine bundled = Engines.of(engine.image());
    if (!engine.searcher().equals(bundled.searcher())) {
      return new TextParser(engine, 1);
    }
    return new TextParser(
        engine.image().part(TextParser.class, image -> new TextParser(bundled, 1)), engine);
  }

  public TextParser withDepth(Depth depth) {
    return new TextParser(this, engine.withDepth(depth));
  }

  /** Whether a word's reading depends on its sentence. */
  public boolean usesContext() {
    return tagging != null || orthography.enclitics().haveMeanings();
  }

  /** The words of a sentence's tokens, in their order. */
  public static List<WrittenForm> forms(List<Span> sentence) {
    List<WrittenForm> forms = new ArrayList<>();
    for (Span span : sentence) {
      String contraction = span.words().size() > 1 ? span.text() : null;
      for (String word : span.words()) {
        forms.add(new WrittenForm(word, null, contraction));
        contraction = null;
      }
    }
    return forms;
  }

  /** The tokens of each of the text's sentences. */
  public List<List<Span>> cut(String text) {
    List<List<Span>> sentences = new ArrayList<>();
    SentenceCutter cutter = orthography.cutter();
    int offset = 0;
    long number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      cutter.feed(line, ++number, offset);
      for (List<Span> next = cutter.next(); !next.isEmpty(); next = cutter.next()) {
        sentences.add(next);
      }
      offset += line.length();
      offset += text.startsWith("\r\n", offset) ? 2 : 1;
    }
    if (cutter.isOpen()) {
      sentences.add(cutter.finish());
    }
    return sentences;
  }

  public List<Sentence> parse(String text) {
    List<Sentence> sentences = new ArrayList<>();
    for (List<Span> spans : cut(text)) {
      Iterator<Choice> choices = read(forms(spans)).iterator();
      List<Token> tokens = new ArrayList<>();
      for (Span span : spans) {
        for (String word : span.words()) {
          Choice choice = choices.next();
          tokens.add(
              new Token(
                  word, (int) span.start(), (int) span.end(), choice.best(), choice.fullLemma()));
        }
      }
      sentences.add(
          new Sentence(tokens.get(0).start(), tokens.get(tokens.size() - 1).end(), tokens));
    }
    return List.copyOf(sentences);
  }

  /** A choice for each of a sentence's words and marks. */
  public List<Choice> read(List<WrittenForm> sentence) {
    if (tagging == null) {
      return IntStream.range(0, sentence.size()).mapToObj(i -> untagged(sentence, i)).toList();
    }
    List<Word> words = tagging.tag(sentence);
    syntax.apply(words);
    return words.stream()
        .map(
            word ->
                new Choice(
                    word.readings(best).stream().map(engine::cut).toList(),
                    word.fullLemma(),
                    word.pieceOf()))
        .toList();
  }

  /** A short word is read as the one that it stands for between its neighbours. */
  private Choice untagged(List<WrittenForm> sentence, int at) {
    WrittenForm form = sentence.get(at);
    String previous = at == 0 ? "" : sentence.get(at - 1).text();
    String next = at + 1 == sentence.size() ? "" : sentence.get(at + 1).text();
    boolean leans = at > 0 && sentence.get(at - 1).contraction() != null;
    Enclitics.FullWord full =
        orthography.enclitics().fullWord(previous, form.text(), next, form.given());
    if (full == null
        || (!leans && form.given() == null && Analyses.ofNonWord(form.text()) != null)) {
      return alone(form);
    }
    Analysis analysis =
        Analyses.placed(engine.best(full.text(), full.pos()), 0, form.text().length());
    return new Choice(List.of(new Reading(analysis, 1)), null);
  }

  private Choice alone(WrittenForm form) {
    Analysis plain = Analyses.ofNonWord(form.text());
    return new Choice(
        plain == null
            ? engine.readings(form.text(), form.given(), best)
            : List.of(new Reading(plain, 1)),
        null);
  }
}
