package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.explorer.ExploredLanguage;
import org.wortbaum.internal.cli.explorer.ExplorerRoutes;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.labelling.Labelling;
import org.wortbaum.internal.cli.labelling.LabellingRoutes;
import org.wortbaum.internal.cli.labelling.ListFile;
import org.wortbaum.internal.cli.options.Invocation;
import org.wortbaum.internal.cli.options.ModelOptions;
import org.wortbaum.internal.cli.options.TableOptions;
import org.wortbaum.internal.cli.server.ParseRoutes;
import org.wortbaum.internal.cli.server.Routes;
import org.wortbaum.internal.cli.server.Site;
import org.wortbaum.internal.cli.server.TextRoutes;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code wortbaum serve}. */
@Command(
    name = "serve",
    description = "Serve a page with trees, a JSON API, and a tool for labelling words.",
    abbreviateSynopsis = true,
    sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes a free one.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: 127.0.0.1, for this machine only.")
  String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "Also answer under this name, as behind a proxy. Repeatable.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--treebank",
      paramLabel = "FILE",
      description = "Turn on labelling, and add the chosen trees to this file.")
  @Nullable Path treebank;

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "The words to label. The page can load a list too.")
  @Nullable Path list;

  @Mixin TableOptions table = new TableOptions();

  @Option(names = "--pos", paramLabel = "UPOS", description = "The class of the words to label.")
  @Nullable Pos pos;

  @Mixin ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > 0xFFFF) {
      throw new InputException("--port must be from 0 to 65535, not " + port);
    }
    if (treebank == null && (list != null || pos != null)) {
      throw new InputException("-i and --pos are for labelling, which needs --treebank");
    }
    if (list == null && table.isGiven()) {
      throw new InputException("--column, --sheet and --encoding are for the list after -i");
    }
    Streams streams = Invocation.of(spec).streams();
    try (Labelling labelling = treebank == null ? null : Labelling.open(treebank)) {
      if (labelling != null && list != null) {
        load(list, labelling);
      }
      try (Site site = Site.start(host, port, names, routes(labelling, streams), streams)) {
        streams.printer().println("Wortbaum is at " + site.address() + " (Ctrl-C ends it)");
        site.join();
      }
    }
    return Exit.DONE;
  }

  private void load(Path file, Labelling labelling) throws IOException {
    try (InputStream bytes = TextFile.bytes(file)) {
      ListFile words =
          new ListFile(file.toString(), bytes.readAllBytes(), table.encoding, table.sheet);
      labelling.load(words.words(table.column), true);
    }
  }

  public Routes routes(@Nullable Labelling labelling, Streams streams) throws IOException {
    Engine engine = models.engine(streams);
    Routes routes = new Routes();
    new ParseRoutes(engine).addTo(routes);
    new TextRoutes(engine).addTo(routes);
    new ExplorerRoutes(ExploredLanguage.menu(engine, models)).addTo(routes);
    if (labelling == null) {
      routes.add("GET", LabellingRoutes.PATH, call -> Routes.Reply.json("null"));
    } else {
      new LabellingRoutes(engine, pos, labelling).addTo(routes);
    }
    return routes;
  }
}
