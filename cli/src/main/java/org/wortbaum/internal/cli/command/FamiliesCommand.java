package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.format.FamilyFormat;
import org.wortbaum.internal.cli.input.LemmaList;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.options.LanguageChoice;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.families.Families;
import org.wortbaum.internal.families.Family;
import org.wortbaum.internal.families.FamilyInduction;
import org.wortbaum.internal.families.LemmaSet;
import org.wortbaum.internal.families.RuleReport;
import org.wortbaum.internal.families.Support;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.RuleSet;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes all families of the lexicon, or of the user's lemmas. */
@Command(name = "families", description = "Write all derivational families.")
public final class FamiliesCommand implements Callable<Integer> {
  enum Style {
    DERIVBASE,
    TREE,
    JSONL,
    TSV,
    RULES
  }

  enum Method {
    TREES,
    CLOSURE
  }

  enum Level {
    L123,
    L23,
    L3
  }

  @Mixin Output output = new Output();

  @Mixin LanguageChoice language = new LanguageChoice();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description =
          "Your own lemmas, as Haus, Haus_Nn, or Haus, a tab and NOUN; - for standard input.")
  @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "derivbase (default; a family a line), tree, jsonl, tsv (a link a line), or rules (what"
              + " each rule yields).")
  Style format = Style.DERIVBASE;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "trees (default): supported links only. closure: all that the rules give.")
  Method method = Method.TREES;

  @Option(
      names = "--level",
      paramLabel = "L",
      description = "The closure's rules: L123 (default; all), L23 or L3 (the most reliable).")
  @Nullable Level level;

  @Option(names = "--rules", paramLabel = "FILE", description = "Your own rules for the closure.")
  @Nullable Path ruleFile;

  @Option(
      names = "--new",
      description = "Only links that WordNet lacks; with --lang en --format tsv.")
  boolean onlyNew;

  private int exit = Exit.DONE;

  @Override
  public Integer call() throws IOException {
    if (method != Method.CLOSURE && (level != null || ruleFile != null)) {
      throw new InputException("--level and --rules go with --method closure");
    }
    boolean english = language.image().name().equals("en");
    if (onlyNew && (!english || format != Style.TSV || method != Method.TREES || file != null)) {
      throw new InputException("--new goes with --lang en --format tsv, without --method or -i");
    }
    Families bundled = Families.of(language.image());
    RuleSet rules =
        ruleFile == null ? bundled.rules() : bundled.withRules(TextFile.lines(ruleFile));
    List<ClassedLemma> own = file == null ? null : lemmas(file, bundled);
    List<Family> families;
    if (method == Method.CLOSURE) {
      LemmaSet words = own == null ? bundled.vocabulary() : new LemmaSet(own);
      families = FamilyInduction.closure(rules, level == null ? 1 : level.ordinal() + 1, words);
    } else {
      families = own == null ? bundled.all() : bundled.among(own);
    }
    if (format == Style.RULES) {
      output.print(RuleReport.of(rules, families));
      return exit;
    }
    output.write(
        out -> {
          out.write(format == Style.TSV ? "base\tbase_pos\tlemma\tpos\trule\trelation\n" : "");
          for (Family family : families) {
            out.write(text(family, rules));
          }
        });
    return exit;
  }

  private String text(Family family, RuleSet rules) {
    return switch (format) {
      case RULES -> "";
      case TREE -> FamilyFormat.tree(family.relatives()) + "\n";
      case JSONL -> FamilyFormat.json(family.root().lemma(), family.relatives()) + "\n";
      case DERIVBASE ->
          family.words().stream()
              .map(word -> Escapes.line(rules.tagged(word)))
              .distinct()
              .collect(Collectors.joining(" ", "", "\n"));
      case TSV ->
          family.edges().stream()
              .filter(edge -> !onlyNew || edge.support() != Support.STATED)
              .map(
                  edge ->
                      String.join(
                              "\t",
                              cells(edge.base()),
                              cells(edge.derived()),
                              edge.rule(),
                              edge.relation())
                          + "\n")
              .collect(Collectors.joining());
    };
  }

  private static String cells(ClassedLemma word) {
    return Escapes.cell(word.lemma()) + "\t" + word.category().pos();
  }

  private List<ClassedLemma> lemmas(Path path, Families bundled) throws IOException {
    List<ClassedLemma> words = new ArrayList<>();
    try (TextFile text =
        path.toString().equals("-")
            ? TextFile.of("standard input", output.streams().in())
            : TextFile.open(path)) {
      for (Line line = text.nextData(); line != null; line = text.nextData()) {
        try {
          words.addAll(LemmaList.words(line.text(), bundled));
        } catch (InputException e) {
          output.streams().warn(Faults.describe(line.error(Faults.describe(e))));
          exit = Exit.SOME_REFUSED;
        }
      }
    }
    return words;
  }
}
