package org.wortbaum.internal.cli.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Analysis;
import org.wortbaum.Depth;
import org.wortbaum.Node;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.TextRoutes;
import org.wortbaum.internal.text.InputException;

/**
 * The state of the page, as its address holds it. A number is 0 where the user has not chosen.
 *
 * @param input a word, or a text
 * @param hint the word class that the user has chosen
 * @param token which of a text's words and marks is meant, from 1
 * @param reading which of the word's readings is meant, from 1
 */
record PageAddress(
    ExploredLanguage language,
    String input,
    @Nullable Pos hint,
    Depth depth,
    int token,
    int reading,
    @Nullable LinkedLexeme lexeme) {
  /** The input is the call's body, as a text may be too long for a query. */
  static PageAddress of(Call call, List<ExploredLanguage> menu) throws IOException {
    Map<String, String> query = call.query();
    String input = new String(call.body().readAllBytes(), UTF_8);
    if (input.length() > TextRoutes.MAX_CHARACTERS) {
      throw new InputException("a text holds up to " + TextRoutes.MAX_CHARACTERS + " characters");
    }
    Pos as = call.choice("as", Pos.values());
    return new PageAddress(
        language(query.get("lang"), menu),
        input,
        call.choice("pos", Pos.values()),
        Objects.requireNonNullElse(call.choice("depth", Depth.values()), Depth.MORPHEME),
        number(query, "token"),
        number(query, "reading"),
        as == null
            ? null
            : new LinkedLexeme(
                query.getOrDefault("lemma", input),
                as,
                query.get("tree"),
                query.get("inflection")));
  }

  private static ExploredLanguage language(@Nullable String code, List<ExploredLanguage> menu) {
    return menu.stream()
        .filter(language -> code == null || language.code().equals(code))
        .findFirst()
        .orElseThrow(() -> new InputException("this server has no language '" + code + "'"));
  }

  private static int number(Map<String, String> query, String name) {
    String value = query.getOrDefault(name, "0");
    if (!value.matches("[0-9]{1,9}")) {
      throw new InputException("'" + name + "' must be a number");
    }
    return Integer.parseInt(value);
  }

  /** The page's script draws this line in the same place. */
  boolean isText() {
    return input.chars().anyMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  /** The analysis's tree, down to the chosen depth. */
  Node shown(Analysis analysis) {
    return language.engine().withDepth(depth).cut(analysis).tree();
  }
}
