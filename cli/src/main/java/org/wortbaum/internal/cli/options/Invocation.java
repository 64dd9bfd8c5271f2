package org.wortbaum.internal.cli.options;

import org.wortbaum.internal.cli.io.Streams;
import picocli.CommandLine.Model.CommandSpec;

/** What a command knows of the run that it belongs to. */
public interface Invocation {
  Streams streams();

  boolean isDebugging();

  static Invocation of(CommandSpec command) {
    return (Invocation) command.root().userObject();
  }
}
