package org.wortbaum.internal.cli;

import java.io.IOException;
import java.util.List;
import org.wortbaum.internal.cli.command.CompletionScript;
import org.wortbaum.internal.cli.command.CrossvalidateCommand;
import org.wortbaum.internal.cli.command.EvalCommand;
import org.wortbaum.internal.cli.command.FamiliesCommand;
import org.wortbaum.internal.cli.command.FamilyCommand;
import org.wortbaum.internal.cli.command.GrammarCommand;
import org.wortbaum.internal.cli.command.InflectCommand;
import org.wortbaum.internal.cli.command.LexiconCommand;
import org.wortbaum.internal.cli.command.ParseCommand;
import org.wortbaum.internal.cli.command.PlainCall;
import org.wortbaum.internal.cli.command.SegmentCommand;
import org.wortbaum.internal.cli.command.ServeCommand;
import org.wortbaum.internal.cli.command.TrainCommand;
import org.wortbaum.internal.cli.database.DrawCommand;
import org.wortbaum.internal.cli.database.FindCommand;
import org.wortbaum.internal.cli.database.MeasureCommand;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.languages.CompileCommand;
import org.wortbaum.internal.cli.languages.LearnCommand;
import org.wortbaum.internal.cli.options.FileCheck;
import org.wortbaum.internal.cli.options.Invocation;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/**
 * The {@code wortbaum} command. A subcommand is a {@code Callable<Integer>} that returns an exit
 * code, and throws {@link InputException} or {@code IOException} where it cannot go on.
 */
@Command(
    name = "wortbaum",
    description = "Gives a word its tree: un + ((über + setzen) + bar).",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Try:  wortbaum parse Haustürschlüssel",
      "Exit: 0 done; 1 some items refused, the rest written; 2 wrong call or bad file."
    })
public final class Main implements Invocation {

  /** In the order of the help page. The class of the command {@code x} is {@code XCommand}. */
  private static List<Class<?>> commands() {
    return List.of(
        ParseCommand.class,
        SegmentCommand.class,
        InflectCommand.class,
        LexiconCommand.class,
        FamilyCommand.class,
        FamiliesCommand.class,
        LearnCommand.class,
        CompileCommand.class,
        MeasureCommand.class,
        FindCommand.class,
        DrawCommand.class,
        TrainCommand.class,
        GrammarCommand.class,
        CrossvalidateCommand.class,
        EvalCommand.class,
        ServeCommand.class,
        CompletionScript.class);
  }

  private final Streams streams;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  private Main(Streams streams) {
    this.streams = streams;
  }

  public static void main(String[] arguments) {
    System.exit(run(Streams.standard(), arguments));
  }

  static int run(Streams streams, String... arguments) {
    Main main = new Main(streams);
    Remarks remarks = Remarks.to(streams::warn);
    try (remarks) {
      Integer plain = PlainCall.run(streams, arguments);
      if (plain != null) {
        return plain;
      }
      String[] call = withHelpAsOption(arguments);
      CommandLine commandLine = main.commandLine(call[0]);
      int exit = commandLine.execute(call);
      commandLine.getOut().flush();
      return arguments.length == 0 ? Exit.FAILED : exit;
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return main.fail(e);
    }
  }

  private static String[] withHelpAsOption(String[] arguments) {
    if (arguments.length > 0 && !arguments[0].equals("help")) {
      return arguments;
    }
    return arguments.length > 1 ? new String[] {arguments[1], "--help"} : new String[] {"--help"};
  }

  @Override
  public Streams streams() {
    return streams;
  }

  @Override
  public boolean isDebugging() {
    return debug;
  }

  private CommandLine commandLine(String firstArgument) {
    CommandLine commandLine = new CommandLine(this);
    for (Class<?> command : commandsFor(firstArgument)) {
      commandLine.addSubcommand(command);
    }
    commandLine.getCommandSpec().version("wortbaum " + release());
    return commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(streams.printer())
        .setErr(streams.err())
        .setExecutionStrategy(this::execute)
        .setParameterExceptionHandler((e, arguments) -> wrongCall(e))
        .setExecutionExceptionHandler((e, command, parsed) -> fail(e));
  }

  private int execute(ParseResult call) {
    try {
      FileCheck.of(call).run(streams);
    } catch (IOException | InputException e) {
      return fail(e);
    }
    return new RunLast().execute(call);
  }

  /** Reading a command's annotations is slow, so only the called one is read. */
  private static List<Class<?>> commandsFor(String name) {
    for (Class<?> command : commands()) {
      if (command.getSimpleName().equalsIgnoreCase(name + "Command")) {
        return List.of(command);
      }
    }
    return commands();
  }

  private static String release() {
    String release = Main.class.getPackage().getImplementationVersion();
    return release == null ? "(not packaged)" : release;
  }

  private int wrongCall(ParameterException e) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    streams.warn(Faults.describe(e) + " (see '" + command + " --help')");
    return Exit.FAILED;
  }

  private int fail(Throwable fault) {
    if (Faults.isClosedPipe(fault)) {
      return Exit.DONE;
    }
    streams.warn(Faults.describe(fault));
    if (debug) {
      fault.printStackTrace(streams.err());
    }
    return Exit.FAILED;
  }
}
