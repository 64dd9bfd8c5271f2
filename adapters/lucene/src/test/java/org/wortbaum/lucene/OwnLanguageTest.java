package org.wortbaum.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wortbaum.internal.compiler.LanguageCompiler;
import org.wortbaum.internal.text.language.LanguageFolder;

/** The bare filter with a language folder of two words. */
class OwnLanguageTest {
  @TempDir Path folder;

  @BeforeEach
  void compile() throws IOException {
    Files.writeString(
        folder.resolve("rules.txt"),
        "class N pos=NOUN\nstem base of=N\nmembers base\ncompound N joins=N\n");
    Files.writeString(folder.resolve("lexicon.tsv"), "dak\tNOUN\nraam\tNOUN\n");
    LanguageCompiler.of(LanguageFolder.at(folder), step -> {}).writeImage();
  }

  @Test
  void dividesItsCompoundsAndPassesOtherWords() throws IOException {
    Analyzer analyzer = Index.chain("lang", folder.toString()).build();
    Index index = new Index(analyzer, analyzer, List.of("een dakraam", "een Haustür"));
    assertThat(index.all("een raam")).containsExactly("een dakraam");
    assertThat(index.all("Haustür")).containsExactly("een Haustür");
    assertThat(index.all("Tür")).isEmpty();
  }

  @Test
  void aStaleOrMissingFolderIsRefused() throws IOException {
    Files.writeString(folder.resolve("lexicon.tsv"), "huis\tNOUN\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Index.chain("lang", folder.toString()))
        .withMessageContaining("wortbaum compile");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Index.chain("lang", "fr"))
        .withMessage("lang must be de, en or a language folder, not 'fr'");
  }
}
