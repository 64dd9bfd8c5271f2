package org.wortbaum.internal.lucene.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.CharArraySet;
import org.wortbaum.internal.lucene.FirstReadings;

/**
 * Makes the spellings of a name or model number find each other: {@code E-Bike} and {@code ebike},
 * {@code 18 V} and {@code 18v}. Hyphens and apostrophes part a token into chunks, and a chunk falls
 * into pieces where letters meet digits. Each piece is divided as a word of its own would be.
 * Further arcs span each chunk, each two neighbouring chunks, and the whole token.
 */
public final class PieceSplitter implements WordSplitter {
  private static final String SIGNS = "-\u2010\u2011'\u2019";
  private static final Pattern CHUNK = Pattern.compile("[^" + Pattern.quote(SIGNS) + "]+");

  /** A piece keeps the signs of a number, as in {@code 3,5}. */
  private static final Pattern PIECE = Pattern.compile("\\p{Nd}\\P{L}*|\\P{Nd}+");

  private static final String LABEL = "<ALPHANUM>";

  private static final Comparator<Part> IN_ORDER =
      Comparator.comparingInt(Part::from).thenComparing(Part::to, Comparator.reverseOrder());

  /**
   * The text between two signs.
   *
   * @param forms the text, and its lemmas if it is one word
   * @param from the position at which it begins
   * @param to the position at which it ends; a stop word ends where it begins
   */
  private record Chunk(String text, List<String> forms, int from, int to) {}

  private final WordSplitter words;
  private final CharArraySet stopWords;

  public PieceSplitter(WordSplitter words, CharArraySet stopWords) {
    this.words = words;
    this.stopWords = stopWords;
  }

  @Override
  public List<Part> parts(String token) {
    if (isOnePiece(token) || !FirstReadings.hasText(token, 0, token.length())) {
      return words.parts(token);
    }
    List<Part> pieces = new ArrayList<>();
    List<Chunk> chunks = new ArrayList<>();
    int positions = 0;
    for (Matcher found = CHUNK.matcher(token); found.find(); ) {
      Chunk chunk = divide(found.group(), found.start(), positions, pieces);
      chunks.add(chunk);
      positions = chunk.to;
    }
    if (positions == 0) {
      return List.of(new Part(text(chunks), LABEL, 0, 1, 0, token.length(), false));
    }

    List<Part> parts = new ArrayList<>();
    addJoined(chunks, parts);
    for (int i = 0; i < chunks.size(); i++) {
      addJoined(chunks.subList(i, Math.min(i + 2, chunks.size())), parts);
      Chunk chunk = chunks.get(i);
      add(chunk.text, chunk.from, chunk.to, parts);
    }
    // A piece's own arc replaces a joined one with its term, as it has the label and the offsets.
    parts.removeIf(joined -> pieces.stream().anyMatch(joined::repeats));
    parts.addAll(pieces);
    parts.sort(IN_ORDER);
    return placed(parts, pieces, positions, token.length());
  }

  private static boolean isOnePiece(String token) {
    boolean digits = false;
    boolean letters = false;
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      if (Character.isLetter(c)) {
        letters = true;
      } else if (SIGNS.indexOf(c) >= 0) {
        return false;
      } else {
        digits |= Character.isDigit(c);
      }
    }
    return !(digits && letters);
  }

  /** Adds the arcs of a chunk's pieces. Stop words go, as they do in {@code 2 in 1}. */
  private Chunk divide(String text, int offset, int from, List<Part> pieces) {
    List<String> forms = new ArrayList<>(List.of(text));
    int position = from;
    for (Matcher found = PIECE.matcher(text); found.find(); ) {
      String piece = found.group();
      if (stopWords.contains(piece)) {
        continue;
      }
      List<Part> parts = words.parts(piece);
      if (parts.isEmpty()) {
        parts = List.of(new Part(piece, LABEL, 0, 1, 0, piece.length(), false));
      }
      int width = parts.get(0).to();
      for (Part part : parts) {
        pieces.add(part.shifted(position, offset + found.start()));
        if (piece.equals(text) && part.from() == 0 && part.to() == width) {
          forms.add(part.term());
        }
      }
      position += width;
    }
    return new Chunk(text, forms, from, position);
  }

  /** Joins chunks in each form of the last one, so that {@code T-Shirts} gives {@code TShirt}. */
  private static void addJoined(List<Chunk> chunks, List<Part> parts) {
    // The sizes 3-4 are not the size 34.
    if (chunks.size() > 1 && text(chunks).codePoints().anyMatch(Character::isLetter)) {
      Chunk last = chunks.get(chunks.size() - 1);
      String front = text(chunks.subList(0, chunks.size() - 1));
      last.forms.forEach(form -> add(front + form, chunks.get(0).from, last.to, parts));
    }
  }

  private static void add(String term, int from, int to, List<Part> parts) {
    if (to > from) {
      new Part(term, LABEL, from, to, 0, 0, false).addOnce(parts);
    }
  }

  private static String text(List<Chunk> chunks) {
    return String.join("", chunks.stream().map(Chunk::text).toList());
  }

  /** Lucene wants one offset for all arcs that leave a position, and one for all that reach it. */
  private static List<Part> placed(List<Part> parts, List<Part> pieces, int positions, int length) {
    int[] starts = new int[positions];
    int[] ends = new int[positions + 1];
    for (Part piece : pieces) {
      starts[piece.from()] = piece.start();
      ends[piece.to()] = piece.end();
    }
    starts[0] = 0;
    ends[positions] = length;
    return parts.stream().map(part -> part.at(starts[part.from()], ends[part.to()])).toList();
  }
}
