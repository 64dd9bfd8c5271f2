package org.wortbaum.internal.lexicon;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageImage;

/**
 * The inflection of one language, read from one file. Thread-safe.
 *
 * <p>A class is a list of traits joined by colons: {@code fem:gen-0:pl-en} (-ung, -e), {@code
 * masc:gen-s:pl-0} (-er), {@code fem:gen-0:pl-nen} (-in), {@code masc:gen-en:pl-en} (-ist), {@code
 * adjectival}, {@code infinitive-noun}, {@code name}, {@code adj}, {@code weak}, {@code weak-n}
 * (-eln, -ern), {@code weak:no-ge} (-ieren), {@code geben:particle=auf}, {@code invariable}.
 *
 * <p>A form without features has the empty string for them. The particle of a separable verb is not
 * part of the stem: that of {@code aufgab} is {@code gab}. Two particles that stand apart are
 * joined by a plus: {@code weak:particle=wieder+her} has {@code stelle wieder her}.
 */
public final class Inflection {
  /** The class of words that no guess fits; a description need not define it. */
  public static final String INVARIABLE = "invariable";

  public static final String FILE = "inflection.txt";

  /** The class of words that do not inflect. */
  private static final List<Line> NONE =
      List.of(new Line(FILE, 1, "trait invariable"), new Line(FILE, 2, "  cell _  {lemma}"));

  private final Description description;
  private final Map<String, InflectionClass> classes = new ConcurrentHashMap<>();

  private final @Nullable LanguageImage language;

  private Inflection(Description description, @Nullable LanguageImage language) {
    this.description = description;
    this.language = language;
  }

  /** The description that {@link Lexicon#write} put into an image. */
  public static Inflection of(LanguageImage language) {
    return language.part(
        Inflection.class,
        image -> {
          InputStream bytes = image.find(FILE);
          return read(bytes == null ? List.of() : TextFile.lines(FILE, bytes)).knowing(image);
        });
  }

  public static Inflection bundled(String code) {
    return of(LanguageImage.bundled(code));
  }

  /** This description, under which a new word inflects as its head does in a language's lexicon. */
  public Inflection knowing(LanguageImage image) {
    return new Inflection(description, image);
  }

  /** The lexicon that came with this description, if it is a compiled one. */
  Optional<Lexicon> lexicon() {
    return Optional.ofNullable(language).map(Lexicon::of);
  }

  /** Without any line, no word inflects. */
  public static Inflection read(List<Line> lines) {
    Description description = DescriptionReader.read(lines);
    if (!description.traits.containsKey(INVARIABLE)) {
      description = DescriptionReader.read(Stream.concat(lines.stream(), NONE.stream()).toList());
    }
    return new Inflection(description, null);
  }

  /** All forms as a grammar prints them, with {@code gab auf}. */
  public List<Form> paradigm(Entry entry) {
    return compiled(entry.inflectionClass()).inflect(entry.lemma(), false);
  }

  /** All forms that are written as one word, with {@code aufgab}. */
  public List<Form> solidForms(Entry entry) {
    return compiled(entry.inflectionClass()).inflect(entry.lemma(), true);
  }

  /** Whether every cell of the class can be made: lachen has no i for the ablaut of singen. */
  public boolean fits(Entry entry) {
    return compiled(entry.inflectionClass()).fits(entry.lemma());
  }

  /** The separable particle with which the lemma begins, or the empty string. */
  public String particle(Entry entry) {
    return compiled(entry.inflectionClass()).particle();
  }

  /** The particle as its class spells it: wieder+her. */
  public String particleTrait(Entry entry) {
    return compiled(entry.inflectionClass()).particleTrait();
  }

  /** The verbs with which it forms the perfect; none if it is no verb. */
  public List<String> auxiliaries(Entry entry) {
    return compiled(entry.inflectionClass()).auxiliaries();
  }

  /** The entry that the lemma's ending suggests. */
  public Entry guess(String lemma, String pos) {
    for (Description.Guess guess : description.guesses) {
      if (guess.pos().equals(pos) && guess.end().matcher(lemma).find()) {
        return new Entry(lemma, pos, guess.inflectionClass());
      }
    }
    return new Entry(lemma, pos, INVARIABLE);
  }

  /** Whether the word ends in what a {@code suffix} line names: Ahndung is no kind of Dung. */
  boolean hasSuffix(String word, String pos) {
    return description.guesses.stream()
        .anyMatch(it -> it.suffix() && it.pos().equals(pos) && it.end().matcher(word).find());
  }

  /** Whether a verb keeps this first member in all its forms: ver-, but not auf-. */
  boolean isInseparable(String prefix) {
    return description.inseparable.contains(prefix);
  }

  /** A verb's class once an inseparable prefix stands before the verb. */
  String behindPrefix(String name) {
    List<String> traits = List.of(name.split(":", -1));
    return Stream.concat(
            traits.stream(), description.prefixed.stream().filter(it -> !traits.contains(it)))
        .collect(Collectors.joining(":"));
  }

  /** The endings that a lemma may lose as the first member of a compound. */
  List<String> elidedEndings() {
    return description.elided;
  }

  public boolean hasClass(String name) {
    try {
      compiled(name);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** The traits of a group, among which matching chooses; the plainest come first. */
  public List<String> traits(String group) {
    return List.copyOf(description.groups.getOrDefault(group, List.of()));
  }

  private InflectionClass compiled(String name) {
    try {
      return classes.computeIfAbsent(name, description::compile);
    } catch (IllegalArgumentException e) {
      throw new InputException("'" + name + "' is no inflection class: " + e.getMessage(), e);
    }
  }
}
