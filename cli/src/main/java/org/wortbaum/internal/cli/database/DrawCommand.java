package org.wortbaum.internal.cli.database;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.format.TreeFormat;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.options.FileCheck;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.pictures.Illustration;
import org.wortbaum.internal.cli.pictures.Picture;
import org.wortbaum.internal.database.lemmas.GivenTrees;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wortbaum draw}. */
@Command(
    name = "draw",
    description =
        "Draw the trees of a treebank: for the terminal, as svg, png or pdf, or for LaTeX.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  wortbaum draw gold.txt -o trees.pdf",
      "  wortbaum draw '(N (N Haus) (N Tür))' --format forest",
      "  wortbaum find --has Haustür | wortbaum draw --lemmas -o doors.svg"
    })
public final class DrawCommand implements Callable<Integer>, FileCheck.Formatted {
  /** The values of {@code --format}. */
  enum DrawnAs {
    TREE,
    SVG,
    PNG,
    PDF,
    FOREST
  }

  @Parameters(
      paramLabel = "TREES",
      converter = TreesOrFile.class,
      description = "Files of trees, or trees in brackets. Without any, standard input is read.")
  List<Object> sources = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "tree, svg, png, pdf or forest (.tex). Default: as -o ends, or else tree.")
  @Nullable DrawnAs format;

  @Option(
      names = "--lemmas",
      description = "Show the lemmas of inner nodes, as the language gives them.")
  boolean lemmas;

  @Mixin Output output = new Output();
  @Mixin ModelOptions models = new ModelOptions();

  private boolean refused;

  /**
   * Reads an argument as a {@link Path}, which {@link FileCheck} then guards, or as the {@link
   * Line} of a tree.
   */
  static final class TreesOrFile implements CommandLine.ITypeConverter<Object> {
    @Override
    public Object convert(String argument) {
      return argument.startsWith("(") && !new File(argument).exists()
          ? new Line("arguments", 1, argument)
          : Path.of(argument);
    }
  }

  @Override
  public DrawnAs format() {
    if (format != null) {
      return format;
    }
    return switch (FileCheck.extension(output.file)) {
      case "svg" -> DrawnAs.SVG;
      case "png" -> DrawnAs.PNG;
      case "pdf" -> DrawnAs.PDF;
      case "tex" -> DrawnAs.FOREST;
      default -> DrawnAs.TREE;
    };
  }

  @Override
  public Integer call() throws IOException {
    Picture picture = format() == DrawnAs.TREE ? null : Picture.valueOf(format().name());
    if (picture != null && !picture.isText()) {
      output.refuseTerminal(picture.name());
    }
    List<Illustration> illustrations = illustrations(samples());
    if (picture != null) {
      byte[] bytes = picture.of(illustrations);
      output.writeBytes(out -> out.write(bytes));
    } else {
      output.write(
          writer -> {
            for (Illustration illustration : illustrations) {
              writer.write(TreeFormat.drawn(illustration));
            }
          });
    }
    return refused ? Exit.SOME_REFUSED : Exit.DONE;
  }

  private List<Sample> samples() throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Object source : sources.isEmpty() ? List.<Object>of(Path.of("-")) : sources) {
      samples.addAll(TreebankReader.read(lines(source), fault -> refuse(Faults.describe(fault))));
    }
    if (samples.isEmpty()) {
      throw new InputException("there is no tree to draw; for words, use 'parse --format svg'");
    }
    return samples;
  }

  private List<Line> lines(Object source) throws IOException {
    if (source instanceof Line tree) {
      return List.of(tree);
    }
    return source.toString().equals("-")
        ? TextFile.lines("standard input", output.streams().in())
        : TextFile.lines((Path) source);
  }

  private List<Illustration> illustrations(List<Sample> samples) throws IOException {
    Engine engine = lemmas ? models.engine(output.streams()) : null;
    List<Illustration> illustrations = new ArrayList<>();
    for (Sample sample : samples) {
      Tree tree = sample.tree();
      try {
        tree =
            engine == null
                ? tree
                : Illustration.withLemmas(GivenTrees.analysis(sample.word(), tree, engine).tree());
      } catch (InputException e) {
        refuse(Item.shortened(sample.word()) + ": drawn without lemmas, as " + e.getMessage());
      }
      illustrations.add(new Illustration(sample.word(), tree));
    }
    return illustrations;
  }

  private void refuse(String cause) {
    refused = true;
    output.streams().warn(cause);
  }
}
