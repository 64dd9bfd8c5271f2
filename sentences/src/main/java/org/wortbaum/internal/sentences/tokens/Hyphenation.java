package org.wortbaum.internal.sentences.tokens;

import static org.wortbaum.internal.sentences.data.Letters.hasCapital;
import static org.wortbaum.internal.sentences.data.Letters.isShouted;
import static org.wortbaum.internal.sentences.data.Letters.lower;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.index.Language;
import org.wortbaum.internal.analyzer.index.Usage;
import org.wortbaum.internal.analyzer.spelling.Fingerprint;
import org.wortbaum.internal.sentences.data.Table;

/** Joins the pieces of a word that the end of a line has parted. Immutable. */
final class Hyphenation {
  private static final char SOFT_HYPHEN = '\u00ad';

  private final Language language;
  private final Set<String> afterTruncated;

  Hyphenation(Language language, Table table) {
    this.language = language;
    afterTruncated = table.words("coordinator");
    afterTruncated.addAll(table.words("after-truncated"));
  }

  /** Whether a word that ends its line with this sign may go on in the next. */
  static boolean breaksAt(char sign) {
    return sign == SOFT_HYPHEN || Tokenizer.HYPHENS.indexOf(sign) >= 0;
  }

  /**
   * The whole word, or null if the pieces are two words: {@code In- und Ausland}.
   *
   * @param first the line's last word, with its hyphen unless that was a soft one
   */
  @Nullable String join(String first, String second) {
    if (!breaksAt(first.charAt(first.length() - 1))) {
      return first + second;
    }
    String stem = first.substring(0, first.length() - 1);
    String solid = stem + second;
    if (afterTruncated.contains(lower(second))) {
      // The lexicon tells den-noch and Kür-bis from a truncated member.
      return isAttested(solid) ? solid : null;
    }
    return ownsHyphen(stem, second) ? first + second : solid;
  }

  /** It does in {@code E-Mail}, {@code EU-weit}, {@code 3-fach} and {@code x-mal}. */
  private boolean ownsHyphen(String stem, String second) {
    if (isShouted(stem) && isShouted(second)) {
      return !isAttested(stem + second);
    }
    return stem.length() == 1
        || !Character.isLowerCase(stem.charAt(stem.length() - 1))
        || hasCapital(second)
        || Character.isDigit(second.charAt(0))
        || (isAttested(stem + "-" + second) && !isAttested(stem + second));
  }

  private boolean isAttested(String word) {
    return Usage.isWord(language.usage(Fingerprint.of(word)));
  }
}
