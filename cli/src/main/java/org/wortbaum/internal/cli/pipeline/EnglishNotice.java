package org.wortbaum.internal.cli.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.cli.format.Responder;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.parser.engine.Engines;

/**
 * Says once that the words which are parsed as German are plainly English. It judges by the first
 * words, and loads English only if many of them are foreign to German.
 */
public final class EnglishNotice implements Responder {
  private static final int FEWEST_WORDS = 3;
  private static final int MOST_WORDS = 100;

  /** German has borrowed so many common English words that only this share need be foreign. */
  private static final double FOREIGN = 0.3;

  private static final double ENGLISH = 0.8;

  private final Responder responder;
  private final Engine german;
  private final Consumer<String> warning;
  private final Set<String> words = new LinkedHashSet<>();
  private volatile boolean judged;

  private EnglishNotice(Responder responder, Engine german, Consumer<String> warning) {
    this.responder = responder;
    this.german = german;
    this.warning = warning;
  }

  /** The responder, which is watched if the engine is a German one. */
  public static Responder around(Responder responder, Engine engine, Consumer<String> warning) {
    return engine.lang().equals("de") ? new EnglishNotice(responder, engine, warning) : responder;
  }

  @Override
  public String begin(WordSource source) {
    return responder.begin(source);
  }

  @Override
  public void answer(Item item, StringBuilder out) {
    if (!judged && !item.word().isEmpty() && Character.isLetter(item.word().charAt(0))) {
      note(item.word());
    }
    responder.answer(item, out);
  }

  @Override
  public void refuse(Item item, String cause, StringBuilder out) {
    responder.refuse(item, cause, out);
  }

  @Override
  public void end(OutputStream out) throws IOException {
    judge();
    responder.end(out);
  }

  @Override
  public boolean keepsEveryLine() {
    return responder.keepsEveryLine();
  }

  private synchronized void note(String word) {
    if (words.add(word) && words.size() == MOST_WORDS) {
      judge();
    }
  }

  private synchronized void judge() {
    if (!judged
        && words.size() >= FEWEST_WORDS
        && share(german) <= 1 - FOREIGN
        && words.stream().filter(EnglishNotice::isAscii).count() >= ENGLISH * words.size()
        && share(Engines.bundled("en")) >= ENGLISH) {
      warning.accept("these words look English, but are parsed as German; add --lang en");
    }
    judged = true;
  }

  /** How many of the words the language attests, from 0 to 1. */
  private double share(Engine engine) {
    int attested = 0;
    for (String word : words) {
      attested += Usage.isWord(engine.language().usage(Fingerprint.of(word))) ? 1 : 0;
    }
    return attested / (double) words.size();
  }

  private static boolean isAscii(String word) {
    return word.chars().allMatch(letter -> letter < 128);
  }
}
