package org.wortbaum.internal.builder.english;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.extjwnl.JWNLException;
import net.sf.extjwnl.data.Exc;
import net.sf.extjwnl.data.POS;
import net.sf.extjwnl.data.Pointer;
import net.sf.extjwnl.data.PointerType;
import net.sf.extjwnl.data.Synset;
import net.sf.extjwnl.dictionary.Dictionary;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;

/** What the build takes from WordNet 3.0: words, their senses and irregular forms, and phrases. */
final class WordNet {
  private static final String TAG_COUNTS = "/net/sf/extjwnl/data/wordnet/wn30/cntlist.rev";
  private static final Pattern SINGLE_WORD = Pattern.compile("\\p{L}+(?:-\\p{L}+)*");
  private static final Pattern TWO_WORDS = Pattern.compile("[a-z]+[ -][a-z]+");
  private static final Set<PointerType> DERIVATIONAL =
      Set.of(PointerType.DERIVATION, PointerType.PERTAINYM, PointerType.PARTICIPLE_OF);

  /** By the digit behind the lemma of a sense key. The last is that of satellite adjectives. */
  private static final List<Category> SENSE_TYPES =
      List.of(
          Category.NOUN, Category.VERB, Category.ADJECTIVE, Category.ADVERB, Category.ADJECTIVE);

  /** A synset, with its gloss up to the examples, and the synsets that it points to. */
  record Sense(long id, String definition, List<Long> neighbours) {}

  private final Map<ClassedLemma, List<Sense>> senses = new LinkedHashMap<>();
  private final Set<List<ClassedLemma>> derivations = new HashSet<>();
  private final Map<ClassedLemma, List<String>> irregularForms = new HashMap<>();
  private final Map<String, Integer> tagCounts = new HashMap<>();
  private final Map<ClassedLemma, Integer> wordTagCounts = new HashMap<>();

  private final Map<List<String>, Category> phrases = new LinkedHashMap<>();

  private WordNet() {}

  static WordNet read() throws IOException {
    WordNet net = new WordNet();
    try {
      Dictionary dictionary = Dictionary.getDefaultResourceInstance();
      Map<Long, Synset> synsets = new LinkedHashMap<>();
      for (POS pos : POS.getAllPOS()) {
        dictionary
            .getSynsetIterator(pos)
            .forEachRemaining(synset -> synsets.put(id(pos, synset.getOffset()), synset));
        dictionary.getExceptionIterator(pos).forEachRemaining(net::addException);
      }
      for (Map.Entry<Long, Synset> synset : synsets.entrySet()) {
        net.add(synset.getKey(), synset.getValue(), synsets);
      }
      dictionary.close();
    } catch (JWNLException e) {
      throw new IOException("cannot read WordNet", e);
    }
    net.readTagCounts();
    return net;
  }

  private static long id(POS pos, long offset) {
    return offset * 8 + pos.getId();
  }

  private void add(long id, Synset synset, Map<Long, Synset> synsets) throws JWNLException {
    List<Pointer> pointers = synset.getPointers();
    List<Long> neighbours = new ArrayList<>(pointers.size());
    for (Pointer pointer : pointers) {
      long neighbour = id(pointer.getTargetPOS(), pointer.getTargetOffset());
      neighbours.add(neighbour);
      Synset target = DERIVATIONAL.contains(pointer.getType()) ? synsets.get(neighbour) : null;
      if (target != null && pointer.getTargetIndex() > 0) {
        ClassedLemma from = word(synset, pointer.getSourceIndex() - 1);
        ClassedLemma to = word(target, pointer.getTargetIndex() - 1);
        derivations.add(List.of(from, to));
      }
    }
    int examples = synset.getGloss().indexOf('"');
    String definition = examples < 0 ? synset.getGloss() : synset.getGloss().substring(0, examples);
    Sense sense = new Sense(id, definition, neighbours);
    for (int i = 0; i < synset.getWords().size(); i++) {
      ClassedLemma word = word(synset, i);
      if (SINGLE_WORD.matcher(word.lemma()).matches()) {
        senses.computeIfAbsent(word, key -> new ArrayList<>(2)).add(sense);
      }
      if (TWO_WORDS.matcher(word.lemma()).matches()) {
        phrases.putIfAbsent(List.of(word.lemma().split("[ -]", -1)), word.category());
      }
    }
  }

  private static ClassedLemma word(Synset synset, int index) {
    ClassedLemma word = word(synset.getWords().get(index).getLemma(), synset.getPOS());
    // Italian has a capital too, but only Italy is an instance.
    boolean isName =
        word.category() == Category.NOUN
            && Character.isUpperCase(word.lemma().charAt(0))
            && !synset.getPointers(PointerType.INSTANCE_HYPERNYM).isEmpty();
    return isName ? new ClassedLemma(word.lemma(), Category.NAME, "") : word;
  }

  private static ClassedLemma word(String lemma, POS pos) {
    Category category =
        switch (pos) {
          case NOUN -> Category.NOUN;
          case VERB -> Category.VERB;
          case ADJECTIVE -> Category.ADJECTIVE;
          case ADVERB -> Category.ADVERB;
        };
    return new ClassedLemma(lemma, category, "");
  }

  private void addException(Exc exception) {
    for (String lemma : exception.getExceptions()) {
      if (SINGLE_WORD.matcher(exception.getLemma()).matches()) {
        irregularForms
            .computeIfAbsent(word(lemma, exception.getPOS()), key -> new ArrayList<>())
            .add(exception.getLemma());
      }
    }
  }

  /** Lines such as {@code friend%1:18:00:: 1 132}; extJWNL would search the file for each sense. */
  private void readTagCounts() throws IOException {
    InputStream bytes = Objects.requireNonNull(WordNet.class.getResourceAsStream(TAG_COUNTS));
    try (TextFile file = TextFile.of(TAG_COUNTS, bytes)) {
      for (Line line = file.nextData(); line != null; line = file.nextData()) {
        String text = line.text();
        int count = Integer.parseInt(text.substring(text.lastIndexOf(' ') + 1));
        String letters = text.substring(0, text.indexOf('%'));
        tagCounts.merge(letters, count, Integer::sum);
        Category category = SENSE_TYPES.get(text.charAt(letters.length() + 1) - '1');
        wordTagCounts.merge(new ClassedLemma(letters, category, ""), count, Integer::sum);
      }
    }
  }

  Set<ClassedLemma> words() {
    return senses.keySet();
  }

  /** The entries of two words, with a space or a hyphen between them: sand dollar. */
  Map<List<String>, Category> phrases() {
    return phrases;
  }

  /** The words that a derivational, pertainym or participle pointer joins to a shorter one. */
  Set<String> derivedWords() {
    Set<String> derived = new HashSet<>();
    for (List<ClassedLemma> pair : derivations) {
      String one = pair.get(0).lemma();
      String other = pair.get(1).lemma();
      if (one.length() != other.length() && one.regionMatches(0, other, 0, 2)) {
        derived.add(one.length() > other.length() ? one : other);
      }
    }
    return derived;
  }

  boolean has(ClassedLemma word) {
    return senses.containsKey(word);
  }

  boolean isOpenClass(String lemma) {
    return Stream.of(Category.NOUN, Category.VERB, Category.ADJECTIVE)
        .anyMatch(category -> senses.containsKey(new ClassedLemma(lemma, category, "")));
  }

  List<Sense> senses(ClassedLemma word) {
    return senses.getOrDefault(word, List.of());
  }

  /** Whether a derivational, pertainym or participle pointer joins the two words. */
  boolean links(ClassedLemma one, ClassedLemma other) {
    return derivations.contains(List.of(one, other)) || derivations.contains(List.of(other, one));
  }

  List<String> irregularForms(ClassedLemma word) {
    return irregularForms.getOrDefault(word, List.of());
  }

  /** How often the lemma's senses were tagged in the semantic concordance. */
  int tagCount(String letters) {
    return tagCounts.getOrDefault(letters, 0);
  }

  /** How many of these tags belong to one word class. */
  int tagCount(String letters, Category category) {
    return wordTagCounts.getOrDefault(new ClassedLemma(letters, category, ""), 0);
  }
}
