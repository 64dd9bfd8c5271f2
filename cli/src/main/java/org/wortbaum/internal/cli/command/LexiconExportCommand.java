package org.wortbaum.internal.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Exit;
import org.wortbaum.internal.cli.options.LanguageOptions;
import org.wortbaum.internal.cli.options.Output;
import org.wortbaum.internal.lexicon.Entry;
import org.wortbaum.internal.lexicon.Inflection;
import org.wortbaum.internal.lexicon.Lexicon;
import org.wortbaum.internal.lexicon.UserLexicon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code lexicon export}. */
@Command(
    name = "export",
    description = "Write the entries in the format of --lexicon, or all forms.")
final class LexiconExportCommand implements Callable<Integer> {
  @Mixin Output output = new Output();
  @Mixin LanguageOptions language = new LanguageOptions();

  @Option(names = "--forms", description = "Write every form: form, UPOS, features, lemma.")
  boolean forms;

  @Option(names = "--pos", paramLabel = "UPOS", description = "Only this word class.")
  @Nullable Pos pos;

  @Override
  public Integer call() throws IOException {
    Lexicon lexicon = Lexicon.of(language.image()).withFiles(language.lexicons);
    output.write(out -> write(lexicon, out));
    return Exit.DONE;
  }

  private void write(Lexicon lexicon, Writer out) throws IOException {
    if (!forms) {
      out.write(UserLexicon.HEADER + "\n");
    }
    for (Entry entry : lexicon.entries()) {
      if (pos == null || pos.name().equals(entry.pos())) {
        for (String line :
            forms ? formLines(entry, lexicon.inflection()) : Set.of(UserLexicon.line(entry))) {
          out.write(line + "\n");
        }
      }
    }
  }

  /** A separable verb has both gab auf and aufgab. */
  private static Set<String> formLines(Entry entry, Inflection inflection) {
    Set<String> lines = new LinkedHashSet<>();
    Stream.concat(inflection.paradigm(entry).stream(), inflection.solidForms(entry).stream())
        .forEach(
            form -> {
              String feats = form.feats().isEmpty() ? "_" : form.feats();
              lines.add(String.join("\t", form.text(), entry.pos(), feats, entry.lemma()));
            });
    return lines;
  }
}
