package org.wortbaum.internal.analyzer.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Source;
import org.wortbaum.internal.analyzer.index.Touches;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.rules.Selection;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.analyzer.spelling.Sites;
import org.wortbaum.internal.analyzer.spelling.Spelling;

/** Proposes what a word would be in today's standard spelling. For one thread. */
public final class Speller {

  /** How many combinations of changes are looked up, at most. */
  private static final int MAX_LOOK_UPS = 400;

  /** No attested word is sought by more changes. */
  private static final int MAX_CHANGES = 3;

  /** A shorter stem may be there by chance. */
  private static final int SOUND_STEM = 4;

  static final int MAX_SPELLINGS = 8;

  private final Language language;
  private final Sites sites;
  private final StemSpeller stems;
  private final List<Long> found = new ArrayList<>();
  private int lookUps;

  private final Touches touches = new Touches();

  /** The spellings that are to be looked up: their sites, and their fingerprints. */
  private final long[] candidates = new long[MAX_LOOK_UPS];

  private final long[] prints = new long[MAX_LOOK_UPS];

  public Speller(Language language) {
    this.language = language;
    sites = new Sites(language.rules().respellings());
    stems = new StemSpeller(language, sites);
  }

  /**
   * The other spellings that are worth parsing: the attested ones, or if neither they nor the typed
   * one are, those that the known stems suggest.
   *
   * @param path the morphs of a convincing analysis, or none. If they leave no doubt, only an
   *     attested word that is one change away is proposed.
   */
  public List<Spelling> alternatives(Spelling typed, Supplier<List<Edge>> path) {
    return alternatives(typed, path, false);
  }

  /** The same with the unattested results of rare rules. */
  public List<Spelling> allAlternatives(Spelling typed) {
    return alternatives(typed, List::of, true);
  }

  private List<Spelling> alternatives(
      Spelling typed, Supplier<List<Edge>> path, boolean desperate) {
    boolean attested = isAttested(typed.fingerprint());
    sites.find(typed, attested);
    if (sites.size() == 0) {
      return List.of();
    }
    Doubt doubt = attested ? Doubt.SLIGHT : doubt(path.get());
    found.clear();
    lookUps = 0;
    addCandidates(0, 0, 0, 0, doubt == Doubt.NONE ? 1 : MAX_CHANGES);
    addAttested();
    if (found.isEmpty() && doubt == Doubt.GRAVE) {
      addUnattested(desperate);
    }
    return spellings();
  }

  /** Whether a morph may be there by chance, or another spelling could take its place. */
  private Doubt doubt(List<Edge> path) {
    Doubt doubt = path.isEmpty() ? Doubt.GRAVE : Doubt.NONE;
    for (int i = 0; i < path.size() && doubt != Doubt.GRAVE; i++) {
      Edge edge = path.get(i);
      boolean sound =
          edge.source() == Source.AFFIX
              ? (edge.shape().stems() & Selection.AFTER_LINKER) != 0
              : edge.isSettled() && edge.end() - edge.start() >= SOUND_STEM;
      int wanted = i + 1 < path.size() ? path.get(i + 1).shape().selects().stems() : 0;
      doubt = doubt.or(sound ? stems.twin(edge, wanted) : Doubt.GRAVE);
    }
    return doubt;
  }

  /** The same as if no spelling of the word were attested, as training needs. */
  public List<Spelling> ofNewWord(Spelling typed) {
    sites.find(typed, false);
    found.clear();
    addUnattested(false);
    return spellings();
  }

  private void addUnattested(boolean desperate) {
    stems.addBest(found);
    long known = found.isEmpty() ? 0 : found.get(0);
    for (int site = 0; desperate && site < sites.size(); site++) {
      if (sites.rule(site).rare()) {
        found.add(known | 1L << site);
      }
    }
  }

  /** Tries each further change, given the fingerprint of the letters before {@code from}. */
  private void addCandidates(int firstSite, int from, long print, long chosen, int changes) {
    Spelling typed = sites.word();
    for (int site = firstSite; site < sites.size() && lookUps < MAX_LOOK_UPS; site++) {
      int start = sites.start(site);
      if (start >= from && (chosen == 0 || sites.agree(chosen | 1L << site))) {
        String standard = sites.rule(site).standard();
        long before = Fingerprint.join(print, typed.fingerprint(from, start), start - from);
        long through = Fingerprint.join(before, Fingerprint.of(standard), standard.length());
        int end = sites.end(site);
        candidates[lookUps] = chosen | 1L << site;
        prints[lookUps++] =
            Fingerprint.join(through, typed.fingerprint(end, typed.length()), typed.length() - end);
        if (changes > 1) {
          addCandidates(site + 1, end, through, chosen | 1L << site, changes - 1);
        }
      }
    }
  }

  private void addAttested() {
    int sum = 0;
    for (int i = 0; i < lookUps; i++) {
      sum += language.usages().touch(prints[i]);
    }

    for (int i = 0; i < lookUps; i++) {
      if (isAttested(prints[i])) {
        found.add(candidates[i]);
      }
    }
    touches.keep(sum);
  }

  private List<Spelling> spellings() {
    if (found.isEmpty()) {
      return List.of();
    }
    List<Spelling> spellings = new ArrayList<>();
    for (int i = 0; i < Math.min(found.size(), MAX_SPELLINGS); i++) {
      spellings.add(sites.apply(found.get(i)));
    }
    return spellings;
  }

  private boolean isAttested(long print) {
    return Usage.isWord(language.usage(print));
  }
}
