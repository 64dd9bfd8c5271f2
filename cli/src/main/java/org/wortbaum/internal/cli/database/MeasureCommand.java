package org.wortbaum.internal.cli.database;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.AffixMeasures;
import org.wortbaum.Measures;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.options.FileCheck;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.WordInput;
import org.wortbaum.internal.cli.pipeline.Parsing;
import org.wortbaum.internal.cli.pipeline.Pipeline;
import org.wortbaum.internal.database.measures.FrequencyList;
import org.wortbaum.internal.database.measures.MeasureColumn;
import org.wortbaum.internal.database.measures.Measurer;
import org.wortbaum.internal.grammar.ModelFile;
import org.wortbaum.internal.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wortbaum measure}. */
@Command(
    name = "measure",
    description = "Give each word a row of measures: length, branching, family size, entropy, ...",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  wortbaum measure Haustürschlüssel Hauptbahnhof",
      "  wortbaum measure -i stimuli.csv --frequencies subtlex.txt -o measures.xlsx",
      "  wortbaum find --has Tür | wortbaum measure"
    })
public final class MeasureCommand implements Callable<Integer>, FileCheck.Formatted {
  /** The values of {@code --format}. */
  enum TableFormat {
    TSV,
    XLSX,
    JSONL
  }

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "tsv, xlsx or jsonl. Default: as -o ends, or else tsv.")
  @Nullable TableFormat format;

  @Option(
      names = "--frequencies",
      paramLabel = "FILE",
      description =
          "Your own counts, a word and a number to a row. Adds frequencies and productivity.")
  @Nullable Path frequencies;

  @Option(names = "--affixes", description = "Give the table of affixes, and read no words.")
  boolean affixes;

  @Option(
      names = "--pos",
      paramLabel = "UPOS",
      description = "The words' class, if you know it: NOUN, ADJ, VERB, ...")
  @Nullable Pos pos;

  @Mixin WordInput input = new WordInput();
  @Mixin Output output = new Output();
  @Mixin ModelOptions models = new ModelOptions();

  @Option(names = "--threads", paramLabel = "N", description = "Default: the cores, up to 8.")
  int threads = Pipeline.defaultThreads();

  @Override
  public TableFormat format() {
    if (format != null) {
      return format;
    }
    return switch (FileCheck.extension(output.file)) {
      case "xlsx" -> TableFormat.XLSX;
      case "jsonl" -> TableFormat.JSONL;
      default -> TableFormat.TSV;
    };
  }

  @Override
  public Integer call() throws IOException {
    Parsing.within("--threads", threads, Pipeline.MAX_THREADS);
    if (affixes
        && (!input.words.isEmpty() || input.file != null || input.table.isGiven() || pos != null)) {
      throw new InputException(
          "--affixes reads no words, and so does not go with any, or with -i, --column or --pos");
    }
    output.asWorkbook = format() == TableFormat.XLSX;
    boolean json = format() == TableFormat.JSONL;
    FrequencyList list = frequencies == null ? null : FrequencyList.read(frequencies);
    Measurer measurer =
        Measurer.of(
            models.engine(output.streams()),
            models.model == null ? null : ModelFile.read(models.model),
            list);
    if (affixes) {
      writeAffixes(measurer.affixes(), MeasureColumn.ofAffixes(list != null), json);
      return Exit.DONE;
    }
    List<MeasureColumn<Measures>> columns = MeasureColumn.ofWords(list != null);
    output.numericColumns = MeasureRows.numeric(columns);
    return input.answerWordsOrTrees(
        new MeasuredWords(measurer, columns, pos, json), output, threads);
  }

  private void writeAffixes(
      List<AffixMeasures> all, List<MeasureColumn<AffixMeasures>> columns, boolean json)
      throws IOException {
    output.numericColumns = MeasureRows.numeric(columns);
    MeasureRows rows =
        new MeasureRows(
            columns.stream().map(MeasureColumn::name).toList(), output.numericColumns, json);
    StringBuilder text = new StringBuilder(rows.header());
    for (AffixMeasures affix : all) {
      List<@Nullable String> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(column.value().apply(affix)));
      rows.write(cells, text);
    }
    output.print(text.toString());
  }
}
