package org.wortbaum.internal.analyzer.compile;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.LexemeText;
import org.wortbaum.internal.analyzer.index.Listing;
import org.wortbaum.internal.analyzer.index.MorphIndex;
import org.wortbaum.internal.analyzer.index.MorphType;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.StoredTree;
import org.wortbaum.internal.analyzer.index.Trie;
import org.wortbaum.internal.analyzer.index.Valency;
import org.wortbaum.internal.analyzer.index.WordTable;
import org.wortbaum.internal.analyzer.rules.RuleGrammar;
import org.wortbaum.internal.analyzer.rules.WordClass;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.text.InputException;

/** Collects lexemes and their morphs, and lays them out as a {@link MorphIndex}. */
final class MorphIndexBuilder {
  private final TrieBuilder trie = new TrieBuilder();
  private final Map<MorphType, Integer> types = new LinkedHashMap<>();
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Map<Long, Integer> listings = new HashMap<>();
  private final ByteArrayOutputStream texts = new ByteArrayOutputStream();
  private int[] lexemes = new int[16 * MorphIndex.LEXEME_SIZE];
  private int lexemeCount;

  /** Adds a lexeme, to which the morphs that follow belong. */
  void lexeme(String lemma, int symbol, Source source, @Nullable StoredTree tree) {
    if (lexemeCount == MorphIndex.MAX_LEXEMES) {
      throw new InputException("a lexicon holds at most " + MorphIndex.MAX_LEXEMES + " words");
    }
    int at = MorphIndex.LEXEME_SIZE * lexemeCount++;
    if (at == lexemes.length) {
      lexemes = Arrays.copyOf(lexemes, 2 * at);
    }
    long hash = Fingerprint.of(lemma);
    boolean hasParts = tree != null && !tree.children().isEmpty();
    lexemes[at] = texts.size();
    lexemes[at + 1] = (int) (hash >>> 32);
    lexemes[at + 2] = (int) hash;
    lexemes[at + 3] = MorphIndex.traits(symbol, lemma, source, tree != null, hasParts);
    LexemeText.write(
        lemma,
        hasParts ? tree : null,
        label -> labels.computeIfAbsent(label, key -> labels.size()),
        texts);
  }

  void morph(String letters, MorphType type) {
    int number = types.computeIfAbsent(type, key -> types.size());
    if (number == 1 << Trie.TYPE_BITS) {
      throw new InputException("a lexicon holds at most " + number + " kinds of word form");
    }
    trie.add(letters, (lexemeCount - 1) << Trie.TYPE_BITS | number, Valency.of(type).marks());
  }

  /** Of two listings for one lemma the higher one holds. */
  void list(String lemma, WordClass wordClass, int listing) {
    listings.merge(Listing.key(Fingerprint.of(lemma), wordClass.index()), listing, Math::max);
  }

  /** {@code usage} gives that of a lemma's fingerprint. */
  MorphIndex build(LongToIntFunction usage) {
    for (int at = 0; at < MorphIndex.LEXEME_SIZE * lexemeCount; at += MorphIndex.LEXEME_SIZE) {
      long hash = (long) lexemes[at + 1] << 32 | (lexemes[at + 2] & 0xFFFFFFFFL);
      long key = Listing.key(hash, RuleGrammar.classIndex(MorphIndex.symbolOf(lexemes[at + 3])));
      lexemes[at + 4] =
          MorphIndex.standing(usage.applyAsInt(hash), listings.getOrDefault(key, Listing.UNLISTED));
    }
    WordTable table = WordTable.withRoomFor(listings.size(), Listing.BITS);
    listings.forEach(table::put);
    return new MorphIndex(
        trie.build(),
        Arrays.copyOf(lexemes, MorphIndex.LEXEME_SIZE * lexemeCount),
        texts.toByteArray(),
        labels.keySet().toArray(new String[0]),
        types.keySet().toArray(new MorphType[0]),
        table);
  }
}
