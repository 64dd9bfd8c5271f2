package org.wortbaum.internal.cli.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import org.wortbaum.internal.cli.command.ServeCommand;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.labelling.Labelling;
import picocli.CommandLine;

/** Starts what {@code serve} starts, on a free port of the loopback address. */
public final class Serving {
  private Serving() {}

  public static Site start(Labelling labelling, String... options) throws IOException {
    Streams streams =
        new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(System.err, true),
            "");
    Routes routes =
        CommandLine.populateCommand(new ServeCommand(), options).routes(labelling, streams);
    return Site.start("127.0.0.1", 0, List.of("words.test"), routes, streams);
  }
}
