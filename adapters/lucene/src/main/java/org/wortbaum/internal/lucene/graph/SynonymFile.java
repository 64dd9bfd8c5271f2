package org.wortbaum.internal.lucene.graph;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.wortbaum.internal.lucene.HyphenKeepingTokenizer;
import org.wortbaum.internal.lucene.graph.Synonyms.Phrase;
import org.wortbaum.internal.lucene.graph.Synonyms.Rule;
import org.wortbaum.internal.lucene.lists.WordFile;
import org.wortbaum.internal.lucene.parts.WordSplitter;

/**
 * Reads synonyms in Solr's format: {@code Auto, Pkw} or {@code Handy => Mobiltelefon}. Lucene's
 * reader refuses a phrase that has several terms at a position, as most of ours do.
 */
public final class SynonymFile {
  private static final Pattern ARROW = Pattern.compile("=>");
  private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");

  private final WordFile file;
  private final Tokenizer tokenizer =
      new HyphenKeepingTokenizer(TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY);
  private final TokenStream tokens;
  private final WordReader words;

  /** A rule loses its stop words and is divided just as a query is. */
  public SynonymFile(WordFile file, UnaryOperator<TokenStream> stop, WordSplitter splitter) {
    this.file = file;
    tokens = stop.apply(tokenizer);
    words = new WordReader(tokens, splitter);
  }

  public Synonyms read() throws IOException {
    List<Rule> rules = new ArrayList<>();
    for (int line = 0; line < file.lines().size(); line++) {
      String text = file.lines().get(line);
      if (text.isEmpty()) {
        continue;
      }
      String[] sides = ARROW.split(text, -1);
      if (sides.length > 2) {
        throw file.error(line, "a rule has at most one =>");
      }
      List<Phrase> sources = phrases(sides[0], line);
      List<Phrase> targets = sides.length == 1 ? sources : phrases(sides[1], line);
      if (sides.length == 1 && sources.size() == 1) {
        throw file.error(line, "expected synonyms parted by commas or =>");
      }
      sources.forEach(source -> rules.add(new Rule(source, targets)));
    }
    return new Synonyms(rules);
  }

  private List<Phrase> phrases(String side, int line) throws IOException {
    List<Phrase> phrases = new ArrayList<>();
    for (String text : COMMA.split(side, -1)) {
      if (!text.isBlank()) {
        List<Arc> arcs = arcs(text.replace("\\", ""));
        if (arcs.isEmpty()) {
          throw file.error(line, "'" + text.strip() + "' has only stop words or signs");
        }
        phrases.add(Phrase.of(arcs));
      }
    }
    if (phrases.isEmpty()) {
      throw file.error(line, "a side of the rule is empty");
    }
    return phrases;
  }

  private List<Arc> arcs(String text) throws IOException {
    tokenizer.setReader(new StringReader(text));
    try (tokens) {
      tokens.reset();
      words.reset();
      List<Arc> arcs = new ArrayList<>();
      while (!words.isAtEnd()) {
        arcs.addAll(words.next());
      }
      tokens.end();
      return arcs;
    }
  }
}
