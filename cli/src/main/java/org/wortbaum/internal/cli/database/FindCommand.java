package org.wortbaum.internal.cli.database;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Branching;
import org.wortbaum.Formation;
import org.wortbaum.Match;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.TableOptions;
import org.wortbaum.internal.cli.options.WordInput;
import org.wortbaum.internal.cli.pipeline.Pipeline;
import org.wortbaum.internal.database.lemmas.LanguageLemmas;
import org.wortbaum.internal.database.lemmas.LemmaTable;
import org.wortbaum.internal.database.search.TreePattern;
import org.wortbaum.internal.database.search.TreeQuery;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wortbaum find}. */
@Command(
    name = "find",
    description = "List the attested lemmas, or the words of a file, whose trees match.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  wortbaum find 'Adj <1 (Pref < un) <2 (Adj <- (Suff < bar))'",
      "  wortbaum find --has Tür --morphemes 3 --branching left",
      "  wortbaum find 'Suff < lich' -i treebank.txt --count"
    })
public final class FindCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(-(\\d{0,4}))?");

  @Parameters(
      arity = "0..1",
      paramLabel = "PATTERN",
      description = "A Tregex pattern, which may match at any node.")
  @Nullable String pattern;

  @Option(
      names = "--has",
      paramLabel = "LEMMA",
      description = "A member, base or affix at any depth. Repeatable.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = "--pos",
      paramLabel = "UPOS",
      split = ",",
      description = "The word class, or several: NOUN, ADJ, VERB, ...")
  List<Pos> classes = new ArrayList<>();

  @Option(
      names = "--morphemes",
      paramLabel = "N",
      description = "How many, without linkers: 3, 2-4, or 5- for five and more.")
  String morphemes = "0-";

  @Option(names = "--branching", paramLabel = "B", description = "left, right, both or none.")
  @Nullable Branching branching;

  @Option(
      names = "--process",
      paramLabel = "P",
      description =
          "The top step: compounding, prefixation, suffixation, circumfixation, conversion or none.")
  @Nullable Formation process;

  @Option(names = "--count", description = "Print only how many words match.")
  boolean count;

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "Search this treebank or word list; - is standard input.")
  @Nullable Path file;

  @Mixin TableOptions table = new TableOptions();
  @Mixin Output output = new Output();
  @Mixin ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws IOException {
    TreeQuery query = query();
    if (file != null) {
      FoundWords found = new FoundWords(query, models.engine(output.streams()), count);
      return WordInput.of(file, table).answerWordsOrTrees(found, output, Pipeline.defaultThreads());
    }
    if (table.isGiven() || models.model != null || !models.language.lexicons.isEmpty()) {
      throw new InputException(
          "--column, --sheet, --encoding, --lexicon and --model bear only on a file that -i names");
    }
    Engine engine = models.engine(output.streams());
    query.parts().forEach(part -> warnIfUnknown(part, LanguageLemmas.of(engine.image())));
    if (count) {
      output.print(query.find(engine).count() + "\n");
    } else {
      output.write(
          writer -> {
            for (Iterator<Match> found = query.find(engine).iterator(); found.hasNext(); ) {
              Match match = found.next();
              writer.write(FoundWords.line(match.lemma(), match.tree()));
            }
          });
    }
    return Exit.DONE;
  }

  private TreeQuery query() {
    Matcher range = RANGE.matcher(morphemes);
    if (!range.matches()) {
      throw new InputException(
          "--morphemes takes a number or a range, such as 3, 2-4 or 5-, not '" + morphemes + "'");
    }
    String most = range.group(2) == null ? range.group(1) : range.group(3);
    return new TreeQuery(
        pattern == null ? List.of() : List.of(new TreePattern(pattern)),
        parts,
        Set.copyOf(classes),
        Integer.parseInt(range.group(1)),
        most.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(most),
        branching,
        process);
  }

  private void warnIfUnknown(String part, LemmaTable lemmas) {
    if (lemmas.nodes(part).length == 0) {
      output
          .streams()
          .warn(
              "no tree has '"
                  + part
                  + "'; --has takes a lemma as the trees write it: a citation form in its own case, or an affix without a hyphen");
    }
  }
}
