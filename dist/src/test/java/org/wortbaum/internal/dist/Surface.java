package org.wortbaum.internal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Lists what programs can rely on, a fact a line. To record a release, run it in this module's
 * folder and save what it prints.
 */
final class Surface {
  static final Path RELEASED = Path.of("src/test/released");

  private static final Pattern COMMAND = Pattern.compile("function _picocli_(\\w+)\\(.*");
  private static final Pattern CHOICES =
      Pattern.compile(" *local \\w+_option_args=\\((.*)\\) # (\\S+) values");
  private static final Pattern FLAGS = Pattern.compile(" *local (?:flag|arg)_opts=\"(.*)\"");

  private final Set<String> facts = new TreeSet<>();

  private Surface() {}

  public static void main(String[] arguments) throws Exception {
    facts().forEach(System.out::println);
  }

  static Set<String> facts() throws Exception {
    Surface surface = new Surface();
    surface.addSignatures();
    surface.addCommands();
    surface.addFields("parse", "--format", "jsonl", "Haustür", "x".repeat(200));
    surface.addFields("inflect", "--format", "jsonl", "Haus", "1");
    surface.addFields("family", "--lang", "en", "--format", "jsonl", "friend");
    surface.addFields(
        "crossvalidate",
        "--format",
        "json",
        "--folds",
        "2",
        RELEASED.resolve("release-1-treebank.txt").toString());
    surface.addHeader("parse", "--format", "tsv", "Haus");
    surface.addHeader("inflect", "--format", "tsv", "Haus");
    surface.addHeader("families", "--lang", "en", "--format", "tsv");
    return surface.facts;
  }

  /** javap reads class files without loading them, and so without Lucene and Spark. */
  private void addSignatures() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-protected"));
    for (Pom module : Pom.ROOT.modules()) {
      Path classes = module.folder().resolve("target/classes/org/wortbaum");
      if (Files.isDirectory(classes)) {
        try (Stream<Path> files = Files.walk(classes)) {
          files
              .filter(file -> !file.startsWith(classes.resolve("internal")))
              .map(Path::toString)
              .filter(name -> name.endsWith(".class"))
              .forEach(arguments::add);
        }
      }
    }
    StringWriter listing = new StringWriter();
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(
            new PrintWriter(listing),
            new PrintWriter(System.err),
            arguments.toArray(String[]::new));
    String owner = "";
    for (String line : listing.toString().lines().toList()) {
      if (line.endsWith("{")) {
        owner =
            line.startsWith("public") ? line.replaceAll(".*? (org\\.wortbaum\\S+).*", "$1") : "";
      }
      if (!owner.isEmpty() && (line.endsWith("{") || line.endsWith(";"))) {
        facts.add("java " + owner + ": " + line.substring(0, line.length() - 1).strip());
      }
    }
  }

  /** The completion script names every command, flag and value to choose from. */
  private void addCommands() throws Exception {
    String command = "";
    for (String line : Child.output("completion").lines().toList()) {
      Matcher begins = COMMAND.matcher(line);
      Matcher flags = FLAGS.matcher(line);
      Matcher choices = CHOICES.matcher(line);
      if (begins.matches()) {
        command = "command " + begins.group(1).replace('_', ' ');
        facts.add(command);
      } else if (flags.matches()) {
        addEach(command, flags.group(1));
      } else if (choices.matches()) {
        addEach(command + " " + choices.group(2), choices.group(1).toLowerCase(Locale.ROOT));
      }
    }
  }

  private void addEach(String owner, String names) {
    Pattern.compile("[\\w-]+")
        .matcher(names)
        .results()
        .forEach(name -> facts.add(owner + " " + name.group()));
  }

  private void addHeader(String... call) throws Exception {
    List<String> columns =
        List.of(Child.output(call).lines().findFirst().orElseThrow().split("\t", -1));
    columns.forEach(
        name -> facts.add("column " + call[0] + " " + (columns.indexOf(name) + 1) + " " + name));
  }

  private void addFields(String... call) throws Exception {
    try (JsonParser json = new JsonFactory().createParser(Child.output(call).getBytes(UTF_8))) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String path = json.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+", "");
        // The names below suffixes are data.
        if (token == JsonToken.FIELD_NAME && !path.contains("/suffixes/")) {
          facts.add("field " + call[0] + " " + path);
        }
      }
    }
  }
}
