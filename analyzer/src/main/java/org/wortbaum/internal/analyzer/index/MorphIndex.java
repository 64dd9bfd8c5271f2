package org.wortbaum.internal.analyzer.index;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** One lexicon in flat arrays: its {@link Trie} of morphs, and their lexemes and shapes. */
public final class MorphIndex {
  public static final int MAX_LEXEMES = 1 << (Integer.SIZE - Trie.SHAPE_BITS);

  /**
   * A lexeme's numbers: where its text begins, its fingerprint's halves, its traits, and its
   * lemma's {@link Usage}.
   */
  public static final int LEXEME_SIZE = 5;

  private static final Source[] SOURCES = Source.values();

  private static final int SHAPE = (1 << Trie.SHAPE_BITS) - 1;

  private final Trie trie;
  private final int[] lexemes;
  private final byte[] texts;
  private final Shape[] shapes;
  private final Reach[] reaches;
  private final WordTable listings;

  /** Filled on demand. Threads may race here, as the values are immutable and equal. */
  private final @Nullable StoredTree[] trees;

  private final @Nullable String[] lemmas;

  public MorphIndex(Trie trie, int[] lexemes, byte[] texts, Shape[] shapes, WordTable listings) {
    this.trie = trie;
    this.lexemes = lexemes;
    this.texts = texts;
    this.shapes = shapes;
    this.reaches = new Reach[shapes.length];
    for (int i = 0; i < shapes.length; i++) {
      reaches[i] = Reach.of(shapes[i]);
    }
    this.listings = listings;
    this.trees = new StoredTree[lexemes.length / LEXEME_SIZE];
    this.lemmas = new String[trees.length];
  }

  public Trie trie() {
    return trie;
  }

  public Shape shape(int morph) {
    return shapes[morph & SHAPE];
  }

  public Reach reach(int morph) {
    return reaches[morph & SHAPE];
  }

  public static int lexeme(int morph) {
    return morph >>> Trie.SHAPE_BITS;
  }

  /** {@code settled}: whether the lexicon states its structure, be it simple or a tree. */
  public static int traits(
      int symbol, String lemma, Source source, boolean settled, boolean hasTree) {
    return symbol << 16
        | lemma.length() << 8
        | source.ordinal() << 3
        | (Spelling.hasInnerCapital(lemma) ? 4 : 0)
        | (settled ? 2 : 0)
        | (hasTree ? 1 : 0);
  }

  private int traits(int lexeme) {
    return lexemes[lexeme * LEXEME_SIZE + 3];
  }

  public int symbol(int lexeme) {
    return traits(lexeme) >>> 16;
  }

  public int length(int lexeme) {
    return traits(lexeme) >>> 8 & 0xFF;
  }

  public Source source(int lexeme) {
    return SOURCES[traits(lexeme) >>> 3 & 0x1F];
  }

  public int usage(int lexeme) {
    return lexemes[lexeme * LEXEME_SIZE + 4];
  }

  public boolean hasInnerCapital(int lexeme) {
    return (traits(lexeme) & 4) != 0;
  }

  public boolean isSettled(int lexeme) {
    return (traits(lexeme) & 2) != 0;
  }

  public long fingerprint(int lexeme) {
    int at = lexeme * LEXEME_SIZE;
    return (long) lexemes[at + 1] << 32 | (lexemes[at + 2] & 0xFFFFFFFFL);
  }

  public String lemma(int lexeme) {
    String lemma = lemmas[lexeme];
    if (lemma == null) {
      lemma = decodeLemma(lexeme);
      lemmas[lexeme] = lemma;
    }
    return lemma;
  }

  private String decodeLemma(int lexeme) {
    int from = lexemes[lexeme * LEXEME_SIZE];
    int to = from;
    while (texts[to] != '\t' && texts[to] != '\n') {
      to++;
    }
    return new String(texts, from, to - from, StandardCharsets.UTF_8);
  }

  /** The lexeme's inner structure, if it has a settled one. */
  public @Nullable StoredTree tree(int lexeme) {
    if ((traits(lexeme) & 1) != 0 && trees[lexeme] == null) {
      int from = lexemes[lexeme * LEXEME_SIZE];
      int to = from;
      while (texts[to] != '\n') {
        to++;
      }
      List<String> fields =
          Arrays.asList(new String(texts, from, to - from, StandardCharsets.UTF_8).split("\t", -1));
      trees[lexeme] = StoredTree.decode(fields.listIterator(1));
    }
    return trees[lexeme];
  }

  /** One of {@link Listing}'s values. */
  public int listing(long lemma, int classIndex) {
    return listings.get(Listing.key(lemma, classIndex));
  }

  public void write(Image.Writer out) {
    out.packed(
        part -> {
          trie.write(part);
          part.numbers(lexemes);
          part.bytes(texts);
        });
    ShapeImage.write(Arrays.asList(shapes), out);
    listings.write(out);
  }

  static MorphIndex read(Image.Reader in) {
    Image.Reader part = in.packed();
    return new MorphIndex(
        new Trie(part.longs()),
        part.numbers(),
        part.bytes(),
        ShapeImage.read(in),
        WordTable.read(in));
  }
}
