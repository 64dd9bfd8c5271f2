package org.wortbaum.internal.cli.explorer;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.wortbaum.internal.cli.pictures.Picture;
import org.wortbaum.internal.cli.server.Routes;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.Routes.Reply;
import org.wortbaum.internal.parser.engine.Engine;

/** A route for each part of the page. Each is asked with the page's address. */
public final class ExplorerRoutes {
  /** A line of the page's menu of languages. */
  record Offer(String code, String name, List<String> examples) {}

  private interface View {
    Object of(PageAddress address, Call call) throws IOException;
  }

  private final List<ExploredLanguage> menu;

  public ExplorerRoutes(List<ExploredLanguage> menu) {
    this.menu = menu;
  }

  public void addTo(Routes routes) {
    List<Offer> offers =
        menu.stream()
            .map(it -> new Offer(it.code(), it.name(), it.glossary().keys("example")))
            .toList();
    routes.add("GET", "/page/languages", call -> Reply.json(JSON.std.asString(offers)));
    add(routes, "text", (at, call) -> TextView.of(at));
    add(routes, "readings", (at, call) -> new ReadingsView(WordLookup.of(at)).answer());
    add(routes, "paradigm", ofWord(word -> new ParadigmView(word).items()));
    add(routes, "family", ofWord(word -> new FamilyView(word).roots()));
    add(routes, "measures", ofWord(MeasuresView::of));
    add(routes, "reasons", (at, call) -> ReasonsView.of(WordLookup.of(at)));
    add(routes, "picture", ExplorerRoutes::picture);
  }

  private void add(Routes routes, String name, View view) {
    routes.add(
        "POST",
        "/page/" + name,
        call -> Reply.json(JSON.std.asString(view.of(PageAddress.of(call, menu), call))));
  }

  /** What is too long for a word, as an address in a text may be, has an empty list. */
  private static View ofWord(Function<WordLookup, List<?>> list) {
    return (address, call) -> {
      WordLookup lookup = WordLookup.of(address);
      return lookup.word().length() > Engine.MAX_WORD_LENGTH ? List.of() : list.apply(lookup);
    };
  }

  /** The file's bytes, which JSON holds in Base64. */
  private static byte[] picture(PageAddress address, Call call) throws IOException {
    Picture kind = call.choice("format", Picture.values());
    WordLookup lookup = WordLookup.of(address);
    return new ReadingsView(lookup).picture(lookup.analysis(), kind == null ? Picture.SVG : kind);
  }
}
