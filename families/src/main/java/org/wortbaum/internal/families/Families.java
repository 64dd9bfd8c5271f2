package org.wortbaum.internal.families;

import java.io.InputStream;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Pos;
import org.wortbaum.internal.families.rules.Category;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;
import org.wortbaum.internal.families.rules.RuleSet;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageImage;

/** A language's compiled families, and those of words that they lack. Thread-safe. */
public final class Families {
  /** Where an image has the following files. */
  public static final String DIRECTORY = "families/";

  public static final String RULES = "families.txt";

  public static final String UNRELATED = "unrelated.txt";
  public static final String ANALYZER_RULES = "rules.txt";
  public static final String STEMS = "stems.txt";

  private final LanguageImage image;
  private final FamilyFile table;
  private @Nullable List<Family> all;
  private @Nullable LemmaSet vocabulary;
  private @Nullable RuleSet rules;
  private @Nullable Unrelated unrelated;

  private Families(LanguageImage image) {
    this.image = image;
    table = new FamilyFile(open(FamilyFile.MEMBERS), open(FamilyFile.INDEX));
  }

  /** Those of a language, loaded on first use. */
  public static Families of(LanguageImage language) {
    return language.part(Families.class, Families::new);
  }

  /** Those of {@code de} or {@code en}. */
  public static Families bundled(String code) {
    return of(LanguageImage.bundled(code));
  }

  /** All families, also those of one word. */
  public synchronized List<Family> all() {
    if (all == null) {
      all = table.all();
    }
    return all;
  }

  public synchronized LemmaSet vocabulary() {
    if (vocabulary == null) {
      vocabulary = new LemmaSet(all().stream().flatMap(family -> family.words().stream()).toList());
    }
    return vocabulary;
  }

  public synchronized RuleSet rules() {
    if (rules == null) {
      rules = withRules(lines(RULES));
    }
    return rules;
  }

  /** Reads other family rules against this language's analyzer. */
  public RuleSet withRules(List<Line> lines) {
    return RuleSet.read(lines, lines(ANALYZER_RULES), lines(STEMS));
  }

  /** The family of a word, inflected or not; several if it has homographs. */
  public List<Family> of(String typed, @Nullable Pos hint) {
    return containing(words(typed, hint));
  }

  /** The lemmas that a typed word may stand for; none if it is of a closed class. */
  public List<ClassedLemma> words(String typed, @Nullable Pos hint) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
    List<ClassedLemma> listed = listed(text, hint);
    if (!listed.isEmpty()) {
      return listed;
    }
    Analysis analysis = Engines.of(image).best(text, hint);
    Category category = Category.of(analysis.pos());
    if (category == null) {
      return listed(text, null);
    }
    listed = listed(analysis.lemma(), analysis.pos());
    if (!listed.isEmpty()) {
      return listed;
    }
    // With a guessed stem, the word is more likely a lemma than a form of one.
    return List.of(
        analysis.guessed()
            ? new ClassedLemma(text, category, "")
            : ClassedLemma.of(analysis.lemma(), category, String.join(" ", analysis.feats())));
  }

  private List<ClassedLemma> listed(String lemma, @Nullable Pos hint) {
    Category category = hint == null ? null : Category.of(hint);
    return table.spelled(ClassedLemma.lower(lemma)).stream()
        .filter(word -> word.lemma().equals(lemma))
        .filter(
            word -> hint == null || (category != null && word.category().pos() == category.pos()))
        .toList();
  }

  /** The families among these words alone. Bundled words may still join two of them. */
  public List<Family> among(List<ClassedLemma> words) {
    Set<ClassedLemma> wanted = new HashSet<>(words);
    return containing(words).stream()
        .flatMap(family -> family.only(wanted::contains).stream())
        .toList();
  }

  private List<Family> containing(List<ClassedLemma> words) {
    LemmaSet unlisted = new LemmaSet(words.stream().filter(word -> !table.has(word)).toList());
    FamilyForest forest = new FamilyForest();
    words.forEach(forest::add);
    if (!unlisted.words().isEmpty()) {
      Function<String, List<ClassedLemma>> spelled =
          letters ->
              Stream.concat(table.spelled(letters).stream(), unlisted.spelled(letters).stream())
                  .toList();
      Derivations derivations = new Derivations(rules().rules(), spelled);
      Evidence evidence = unrelated().overruling(new TreeEvidence(Engines.of(image), true));
      FamilyInduction.grow(forest, unlisted.words(), table::has, derivations, evidence);
      unlisted.words().parallelStream()
          .flatMap(word -> toRoots(derivations.from(word), evidence))
          .forEachOrdered(forest::derive);
    }
    Set<ClassedLemma> roots = new HashSet<>();
    for (Family grown : forest.families()) {
      for (ClassedLemma word : grown.words()) {
        Family family = table.of(word);
        if (family != null && roots.add(family.root())) {
          family.edges().forEach(forest::join);
        }
      }
    }
    return forest.families();
  }

  /** A listed word may have no base only because that is unlisted. */
  private Stream<KeptLink> toRoots(List<Link> links, Evidence evidence) {
    return links.stream()
        .filter(link -> isRoot(link.derived()))
        .map(link -> KeptLink.of(link, evidence.support(link)))
        .filter(edge -> edge.support().compareTo(Support.SHARED) >= 0);
  }

  private boolean isRoot(ClassedLemma word) {
    Family family = table.of(word);
    return family != null && family.root().equals(word);
  }

  private synchronized Unrelated unrelated() {
    if (unrelated == null) {
      unrelated = new Unrelated(lines(UNRELATED));
    }
    return unrelated;
  }

  private List<Line> lines(String name) {
    return TextFile.lines(name, open(name));
  }

  private InputStream open(String name) {
    return image.open(DIRECTORY + name, "families");
  }
}
