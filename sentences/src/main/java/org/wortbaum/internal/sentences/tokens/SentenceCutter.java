package org.wortbaum.internal.sentences.tokens;

import java.util.ArrayList;
import java.util.List;
import org.wortbaum.internal.text.Typography;

/**
 * Cuts one text into sentences, as its lines arrive. A sentence may run over several lines, and a
 * blank line or the bullet of a list ends it. Not thread-safe.
 */
public final class SentenceCutter {
  /** A text without full stops must not fill the memory. */
  public static final int LONGEST_SENTENCE = 500;

  /** Nor must one of very long tokens. */
  private static final int MOST_CHARACTERS = 1 << 16;

  private static final String BULLETS = "-*•";
  private static final String STOPS = ".!?";
  private static final String BEFORE_CAPITAL = ":\"„“»«‚'(–—-";

  private final Tokenizer tokenizer;
  private final Enclitics enclitics;
  private final Contractions contractions;
  private final Hyphenation hyphenation;
  private final List<Span> sentence = new ArrayList<>();
  private String line = "";
  private long number;
  private long offset;
  private int position;
  private boolean breaks;
  private boolean afterStop;

  /** Whether the last token is a word that ends its line with a hyphen. */
  private boolean hyphenated;

  SentenceCutter(
      Tokenizer tokenizer,
      Enclitics enclitics,
      Contractions contractions,
      Hyphenation hyphenation) {
    this.tokenizer = tokenizer;
    this.enclitics = enclitics;
    this.contractions = contractions;
    this.hyphenation = hyphenation;
  }

  /** Whether a word after this token may have its capital merely from standing first. */
  public static boolean precedesCapital(String token) {
    return BEFORE_CAPITAL.contains(token) || STOPS.contains(token) || token.equals("``");
  }

  /** Hands over the next line, once {@link #next} has used up the last. */
  public void feed(String text, long lineNumber, long lineOffset) {
    hyphenated &= lineNumber != number;
    line = text;
    number = lineNumber;
    offset = lineOffset;
    position = Tokenizer.skipSpaces(line, 0);
    breaks =
        position == line.length()
            || (BULLETS.indexOf(line.charAt(position)) >= 0
                && Tokenizer.isSpace(line, position + 1));
  }

  /** The next sentence that ends in this line, or none. */
  public List<Span> next() {
    boolean endsBefore = breaks && isOpen();
    breaks = false;
    if (endsBefore) {
      return finish();
    }
    while (position < line.length()) {
      if (addToken()) {
        return finish();
      }
    }
    return List.of();
  }

  /** Whether a sentence has begun and not ended. */
  public boolean isOpen() {
    return !sentence.isEmpty();
  }

  /** Ends the open sentence and returns it, if there is one. */
  public List<Span> finish() {
    List<Span> finished = List.copyOf(sentence);
    sentence.clear();
    afterStop = false;
    hyphenated = false;
    return finished;
  }

  /** Returns whether the token is the sentence's last. */
  private boolean addToken() {
    String previous = isOpen() ? sentence.get(sentence.size() - 1).text() : "";
    int start = position;
    boolean isWord = tokenizer.beginsWord(line, start, previous);
    int end = isWord ? tokenizer.wordEnd(line, start, previous) : Tokenizer.markEnd(line, start);
    if (isWord && isPossessiveMark(start, end)) {
      end++;
    }
    position = Tokenizer.skipSpaces(line, end);
    String piece = Typography.clean(line.substring(start, end));
    String whole = hyphenated && isWord ? hyphenation.join(previous, piece) : null;
    Span begun = whole == null ? null : sentence.remove(sentence.size() - 1);
    String text = whole == null ? piece : whole;
    boolean first = !isOpen() || precedesCapital(sentence.get(sentence.size() - 1).text());
    List<String> words = isWord ? contractions.words(text, first) : List.of(text);
    boolean spaceAfter = Tokenizer.isSpace(line, end);
    sentence.add(
        new Span(
            text,
            words,
            isWord,
            begun == null ? number : begun.line(),
            begun == null ? offset + start : begun.start(),
            offset + end,
            spaceAfter));
    hyphenated = isWord && position == line.length() && Hyphenation.breaksAt(line.charAt(end - 1));

    afterStop =
        isWord
            ? text.endsWith(".") && tokenizer.endsSentence(text, previous, line, end)
            : afterStop || STOPS.contains(text);
    return (afterStop && spaceAfter && !goesOn(text))
        || sentence.size() == LONGEST_SENTENCE
        || offset + end - sentence.get(0).start() > MOST_CHARACTERS;
  }

  /**
   * Whether an apostrophe follows the word, and closes no quotation: {@code the students' books}.
   */
  private boolean isPossessiveMark(int start, int end) {
    return end < line.length()
        && isApostrophe(line.substring(end, end + 1))
        && enclitics.takesBareApostrophe(line.substring(start, end))
        && !isInQuotation();
  }

  /** A mark that opens a quotation has no space behind it. */
  private boolean isInQuotation() {
    for (int i = sentence.size() - 1; i >= 0; i--) {
      if (isApostrophe(sentence.get(i).text())) {
        return !sentence.get(i).spaceAfter() && (i == 0 || sentence.get(i - 1).spaceAfter());
      }
    }
    return false;
  }

  private static boolean isApostrophe(String token) {
    return token.length() == 1 && Tokenizer.APOSTROPHES.contains(token);
  }

  /** „Wer?“ fragte sie. But some write no capitals at all. */
  private boolean goesOn(String last) {
    boolean caseless = Character.isLowerCase(sentence.get(0).text().charAt(0));
    return position < line.length()
        && (last.equals(",")
            || (Character.isLowerCase(line.charAt(position))
                && !(caseless && STOPS.contains(last))));
  }
}
