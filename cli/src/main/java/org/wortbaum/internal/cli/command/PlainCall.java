package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.options.FileCheck;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.cli.options.WordInput;

/**
 * Reads the everyday calls of {@code parse}, {@code inflect} and {@code family} without picocli,
 * which takes as long to start as all else that one word needs. Any other call, and every wrong
 * one, is left to picocli.
 */
public final class PlainCall {
  /** A command that can be called so. */
  interface Plain extends Callable<Integer> {

    /** Takes one of its own options; false, or an exception, if it has no such option or value. */
    boolean set(String option, String value);

    @Override
    Integer call() throws IOException;
  }

  private PlainCall() {}

  /** Returns the exit code, or null if the call is not a plain one. */
  public static @Nullable Integer run(Streams streams, String... arguments) throws IOException {
    Plain command = read(streams, arguments);
    if (command == null) {
      return null;
    }
    files(arguments).run(streams);
    return command.call();
  }

  /** In a plain call, every option has one value, and only options begin with a hyphen. */
  private static FileCheck files(String[] arguments) {
    FileCheck check = new FileCheck();
    for (int i = 1; i < arguments.length; i++) {
      String value = arguments[i];
      switch (arguments[i - 1]) {
        case "-o" -> check.add("--output", Path.of(value));
        case "-i", "--lexicon" -> check.add("--input", Path.of(value));
        default -> check.add(arguments[i - 1], value);
      }
    }
    return check;
  }

  static @Nullable Plain read(Streams streams, String... arguments) {
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "parse" -> {
        ParseCommand parse = new ParseCommand();
        return fill(parse, parse.input, parse.output, streams, arguments);
      }
      case "inflect" -> {
        InflectCommand inflect = new InflectCommand();
        return fill(inflect, inflect.input, inflect.output, streams, arguments);
      }
      case "family" -> {
        FamilyCommand family = new FamilyCommand();
        return fill(family, family.input, family.output, streams, arguments);
      }
      default -> {
        return null;
      }
    }
  }

  private static @Nullable Plain fill(
      Plain command, WordInput input, Output output, Streams streams, String[] arguments) {
    output.streams = streams;
    Set<String> seen = new HashSet<>();
    int next = 1;
    while (next < arguments.length) {
      String argument = arguments[next++];
      if (!argument.startsWith("-")) {
        input.words.add(argument);
      } else if (!seen.add(argument)
          || next == arguments.length
          || arguments[next].startsWith("-")
          || !set(command, input, output, argument, arguments[next++])) {
        return null;
      }
    }
    return command;
  }

  private static boolean set(
      Plain command, WordInput input, Output output, String option, String value) {
    try {
      switch (option) {
        case "-i" -> input.file = Path.of(value);
        case "-o" -> output.file = Path.of(value);
        default -> {
          return command.set(option, value);
        }
      }
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** The name of the enum constant that a value stands for. */
  static String constant(String value) {
    return value.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
