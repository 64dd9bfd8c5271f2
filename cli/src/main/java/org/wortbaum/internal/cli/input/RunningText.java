package org.wortbaum.internal.cli.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.sentences.TextParser;
import org.wortbaum.internal.sentences.tagging.Analyses;
import org.wortbaum.internal.sentences.tokens.SentenceCutter;
import org.wortbaum.internal.sentences.tokens.Span;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.RawLine;
import org.wortbaum.internal.text.TextFile;

/** The words of running text, or its sentences as CoNLL-U whose analysis is still to be filled. */
public final class RunningText implements WordSource {
  /** What a table shows of a word's place, after the columns that every word has. */
  public static final List<String> COLUMNS = List.of("start", "end", "fullLemma");

  private final String name;
  private final Passages passages;
  private final SentenceCutter cutter;
  private final @Nullable TextParser parser;
  private final boolean conllu;
  private final Deque<Item> items = new ArrayDeque<>();
  private long sentenceCount;
  private boolean insideLine;
  private boolean ended;

  /**
   * Begins to read.
   *
   * @param parser null if each word is to be read alone
   */
  public RunningText(
      TextFile file, SentenceCutter cutter, @Nullable TextParser parser, boolean conllu) {
    name = file.name();
    passages = new Passages(file);
    this.cutter = cutter;
    this.parser = parser;
    this.conllu = conllu;
  }

  @Override
  public @Nullable Item next() throws IOException {
    if (items.isEmpty() && !ended) {
      advance();
      if (items.isEmpty()) {
        return Item.of(new Line(name, 0, ""), "");
      }
    }
    return items.poll();
  }

  @Override
  public boolean ready() throws IOException {
    return !items.isEmpty() || insideLine || ended || passages.ready();
  }

  @Override
  public List<String> columns() {
    return COLUMNS;
  }

  private void advance() throws IOException {
    if (insideLine) {
      List<Span> sentence = cutter.next();
      insideLine = !sentence.isEmpty();
      add(sentence);
    } else if (!conllu && cutter.isOpen() && passages.fallsSilent()) {
      // Whoever sent the line may be waiting for its words.
      add(cutter.finish());
    } else {
      read(passages.next());
    }
  }

  private void read(@Nullable RawLine raw) {
    if (raw != null && raw.fault() == null) {
      cutter.feed(raw.line().text(), raw.line().number(), passages.offset());
      insideLine = true;
      return;
    }
    add(cutter.finish());
    ended = raw == null;
    if (raw != null && raw.fault() != null) {
      items.add(Item.unreadable(raw.line(), false, raw.fault()));
    }
  }

  private void add(List<Span> spans) {
    if (spans.isEmpty()) {
      return;
    }
    Context.Shared sentence =
        parser == null ? null : new Context.Shared(parser, TextParser.forms(spans));
    if (conllu) {
      addLine(spans.get(0), "# sent_id = " + ++sentenceCount);
      addLine(spans.get(0), "# text = " + Escapes.line(Span.text(spans)));
    }
    int index = 0;
    for (Span span : spans) {
      if (conllu) {
        addLines(span, sentence, index);
      } else if (span.isWord()) {
        Item item = Item.of(new Line(name, span.line(), span.text()), span.text());
        items.add(item.in(new Context(sentence, index, span, true)));
      }
      index += span.words().size();
    }
    if (conllu) {
      addLine(spans.get(0), "");
    }
  }

  private void addLines(Span span, Context.@Nullable Shared sentence, int first) {
    List<String> words = span.words();
    boolean contracted = words.size() > 1;
    if (contracted) {
      addLine(span, ConlluInput.rangeLine(first + 1, words.size(), span.text(), span.spaceAfter()));
    }
    Analysis plain = span.isWord() ? null : Analyses.ofNonWord(span.text());
    Pos mark = plain == null ? null : plain.pos();
    for (int i = 0; i < words.size(); i++) {
      String line =
          ConlluInput.blankLine(first + i + 1, words.get(i), mark, contracted || span.spaceAfter());
      Item item =
          Item.ofConllu(new Line(name, span.line(), line), mark == null ? words.get(i) : "", null);
      items.add(item.in(new Context(sentence, first + i, span, false)));
    }
  }

  private void addLine(Span near, String line) {
    items.add(Item.ofConllu(new Line(name, near.line(), line), "", null));
  }
}
