package org.wortbaum.internal.learning.induction;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wortbaum.internal.analyzer.rules.Rules;
import org.wortbaum.internal.learning.data.LabelledWord;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.language.LanguageFolder;

/**
 * The text of the language folder that examples give.
 *
 * @param files by their names in the folder
 * @param used the examples that went into it
 * @param irregular how many of them teach no rule, as their parts change in another way than at
 *     their ends
 * @param rivals how many give another tree to a word that already has one
 */
public record FolderText(
    Map<String, String> files, List<LabelledWord> used, int irregular, int rivals) {
  /** Each example that a folder cannot hold goes to {@code unusable} with its place and cause. */
  public static FolderText of(List<LabelledWord> examples, Consumer<InputException> unusable) {
    LabelRoles roles = new LabelRoles(examples);
    List<LabelledWord> used = new ArrayList<>();
    List<AlignedWord> words = new ArrayList<>();
    for (LabelledWord example : examples) {
      try {
        words.add(AlignedWord.of(example, roles));
        used.add(example);
      } catch (InputException fault) {
        unusable.accept(fault);
      }
    }
    if (words.isEmpty()) {
      throw new InputException(
          "no row can be used; give trees, derivation pairs, or words with their parts");
    }
    Map<String, String> files = new TreeMap<>();
    files.put(LanguageFolder.RULES, RuleText.of(new RuleCounts(words, roles), roles));
    Rules rules =
        Rules.read(
            TextFile.lines(
                LanguageFolder.RULES,
                new ByteArrayInputStream(
                    files.getOrDefault(LanguageFolder.RULES, "").getBytes(UTF_8))));
    LexemeLists lexemes = new LexemeLists(words, roles, rules);
    files.put("whole.txt", lexemes.whole());
    files.put("settled.txt", lexemes.settled());
    if (!lexemes.unbracketed().isEmpty()) {
      files.put("treebank/unbracketed.txt", lexemes.unbracketed());
    }
    if (lexemes.rivalCount() > 0) {
      files.put("rivals.txt", lexemes.rivals());
    }
    int irregular = (int) words.stream().filter(word -> word.changes().isEmpty()).count();
    return new FolderText(files, used, irregular, lexemes.rivalCount());
  }
}
