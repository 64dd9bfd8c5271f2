package org.wortbaum.internal.sentences.tokens;

import static org.wortbaum.internal.sentences.data.Letters.capitalised;
import static org.wortbaum.internal.sentences.data.Letters.hasCapital;
import static org.wortbaum.internal.sentences.data.Letters.isShouted;
import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.sentences.data.Table;

/** Takes apart the tokens that hold two words: {@code im}, {@code gibt's}, {@code gehts}. */
final class Contractions {
  private final Engine engine;
  private final Enclitics enclitics;
  private final Map<String, List<String>> fused = new HashMap<>();
  private final Map<String, String> clitics;
  private final Set<String> hosts;
  private final Set<String> hostEndings;

  Contractions(Engine engine, Table table, Enclitics enclitics) {
    this.engine = engine;
    this.enclitics = enclitics;
    for (List<String> row : table.rows("contraction")) {
      fused.put(row.get(0), row.subList(1, row.size()));
    }
    clitics = table.values("clitic");
    hostEndings = table.words("host-ending");
    hosts = table.words("host");
  }

  /** The token's words. A capital inside a sentence marks a name: {@code Star Wars}. */
  List<String> words(String token, boolean opensSentence) {
    if (token.length() > Engine.MAX_WORD_LENGTH) {
      return List.of(token);
    }
    List<String> written = enclitics.cut(token);
    if (written.size() > 1) {
      return written;
    }
    String key = lower(token);
    int apostrophe = key.length() - 2;
    boolean marked = apostrophe > 0 && Tokenizer.APOSTROPHES.indexOf(key.charAt(apostrophe)) >= 0;
    String last = key.substring(key.length() - 1);
    String host = key.substring(0, marked ? apostrophe : key.length() - 1);
    List<String> words = fused.get(host + last);
    if (words != null && String.join("", words).equals(lower(token))) {
      int cut = words.get(0).length();
      return List.of(token.substring(0, cut), token.substring(cut));
    }
    if (words != null && (opensSentence || !isShouted(token))) {
      return hasCapital(token) ? List.of(capitalised(words.get(0)), words.get(1)) : words;
    }
    String clitic = clitics.get(last);
    boolean splits =
        clitic != null
            && !host.isEmpty()
            && (opensSentence || !hasCapital(token))
            && (hosts.contains(host) || (marked ? takesClitic(host) : hidesClitic(key, host)));
    return splits
        ? List.of(token.substring(0, token.length() - (marked ? 2 : 1)), clitic)
        : List.of(token);
  }

  /** {@code klappt's} and {@code weil's}, but not {@code Peter's}. */
  private boolean takesClitic(String host) {
    Analysis analysis = engine.best(host, null);
    return !analysis.guessed() && analysis.pos() != Pos.NOUN && analysis.pos() != Pos.PROPN;
  }

  /** {@code klappts} is no word, but {@code klappt} is a finite verb. */
  private boolean hidesClitic(String token, String host) {
    if (hostEndings.stream().noneMatch(host::endsWith)) {
      return false;
    }
    Analysis whole = engine.best(token, null);
    if (!whole.guessed() && whole.pos() != Pos.NOUN) {
      return false;
    }
    Analysis verb = engine.best(host, null);
    return !verb.guessed()
        && verb.feats().stream().anyMatch(set -> set.startsWith("Mood=Ind|Number=Sing|Person=3"))
        && (whole.guessed() || engine.best(host, Pos.NOUN).guessed());
  }
}
