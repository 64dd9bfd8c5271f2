package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.labelling.Labelling.Standing;
import org.wortbaum.internal.cli.server.Routes;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.Routes.Reply;
import org.wortbaum.internal.cli.server.Routes.Route;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.training.labelling.Piece;
import org.wortbaum.internal.treebank.Tree;

/**
 * The labelling screen's calls. One that changes something says what it means to change, and is
 * refused if that is no longer so. Thus a second tab or a doubled key never decides what nobody
 * saw.
 */
public final class LabellingRoutes {
  public static final String PATH = "/page/labelling";

  private final Labelling labelling;
  private final TreeEditor editor;
  private final LabellingView view;

  /** Which open words a list has dropped, as every tab is to learn. */
  private String news = "";

  public LabellingRoutes(Engine engine, @Nullable Pos pos, Labelling labelling) {
    this.labelling = labelling;
    editor = new TreeEditor(engine, pos);
    view = new LabellingView(labelling, editor);
  }

  public void addTo(Routes routes) {
    routes.add("GET", PATH, current(call -> state(shown(call), call)));
    routes.add("POST", PATH + "/finish", this::finish);
    routes.add("POST", PATH + "/check", current(this::check));
    routes.add("POST", PATH + "/choose", current(this::choose));
    routes.add("POST", PATH + "/skip", current(call -> decide(call, null)));
    routes.add("POST", PATH + "/undo", current(this::undo));
    routes.add("POST", PATH + "/redo", current(this::redo));
    routes.add("POST", PATH + "/preview", current(this::preview));
    routes.add("POST", PATH + "/list", current(this::load));
  }

  /** Runs the route alone, and on the treebank file as it is now. */
  private Route current(Route route) {
    return call -> {
      synchronized (labelling) {
        labelling.refresh();
        return route.answer(call);
      }
    };
  }

  private Reply finish(Call call) throws IOException {
    String word = call.required("word");
    return trees(editor.finish(word, PieceJson.read(call.body(), word)), "");
  }

  /** A fault in typed brackets is an answer like any other, since most are only unfinished. */
  private Reply check(Call call) throws IOException {
    String word = call.required("word");
    try {
      Tree tree = tree(call);
      String doubt = editor.doubt(word, tree, labelling.treebank().labels());
      return trees(List.of(editor.place(word, tree)), doubt);
    } catch (InputException e) {
      return trees(List.of(), Faults.describe(e));
    }
  }

  private static Reply trees(List<Piece> trees, String doubt) {
    return Reply.json(
        Json.write(
            json -> {
              json.writeStartObject();
              PieceJson.write("candidates", trees, json);
              json.writeStringField("doubt", doubt);
              json.writeEndObject();
            }));
  }

  private static Tree tree(Call call) throws IOException {
    return TreeEditor.parse(new String(call.body().readAllBytes(), UTF_8));
  }

  private Reply choose(Call call) throws IOException {
    return decide(call, tree(call));
  }

  /** Saves the tree, or skips the word. Once no word is open, a skipped one leads to the next. */
  private Reply decide(Call call, @Nullable Tree tree) throws IOException {
    String word = call.required("word");
    if (!view.version(word).equals(call.query().getOrDefault("version", ""))) {
      return Reply.error(409, "'" + word + "' was changed elsewhere in the meantime");
    }
    boolean wasSkipped = labelling.standing(word) == Standing.SKIPPED;
    if (tree == null) {
      labelling.skip(word);
    } else {
      labelling.choose(word, tree);
    }
    String next = labelling.after(word, Standing.OPEN);
    next = next == null ? labelling.current() : next;
    return state(next == null && wasSkipped ? labelling.after(word, Standing.SKIPPED) : next, call);
  }

  private Reply undo(Call call) throws IOException {
    String word = call.required("word");
    if (!word.equals(labelling.previous())) {
      return Reply.error(409, "the last step is no longer that of '" + word + "'");
    }
    labelling.undo();
    return state(word, call);
  }

  private Reply redo(Call call) throws IOException {
    String word = call.required("word");
    if (!word.equals(labelling.undone())) {
      return Reply.error(409, "the step that was undone last is no longer that of '" + word + "'");
    }
    labelling.redo();
    return state(word, call);
  }

  private Reply preview(Call call) throws IOException {
    ListPreview preview = ListPreview.of(list(call), optional(call, "column"));
    return Reply.json(Json.write(json -> preview.write(labelling, json)));
  }

  /** Open words go only if the call's {@code drop} gives their number. */
  private Reply load(Call call) throws IOException {
    Set<String> words;
    Remarks shownByThePreview = Remarks.to(remark -> {});
    try (shownByThePreview) {
      words = list(call).words(optional(call, "column"));
    }
    String drop = optional(call, "drop");
    if (drop != null && !drop.equals(String.valueOf(labelling.openBesides(words).size()))) {
      return Reply.error(409, "the open words have changed in the meantime");
    }
    Remarks listening = Remarks.to(remark -> news = call.required("name") + ": " + remark);
    try (listening) {
      labelling.load(words, drop != null);
    }
    return state(labelling.current(), call);
  }

  private static ListFile list(Call call) throws IOException {
    byte[] bytes = call.body().readAllBytes();
    String encoding = optional(call, "encoding");
    Charset charset;
    try {
      charset = encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InputException("'" + encoding + "' is no encoding", e);
    }
    return new ListFile(call.required("name"), bytes, charset, optional(call, "sheet"));
  }

  private @Nullable String shown(Call call) {
    String word = optional(call, "word");
    return word == null ? labelling.current() : word;
  }

  private static @Nullable String optional(Call call, String name) {
    String value = call.query().getOrDefault(name, "").strip();
    return value.isEmpty() ? null : value;
  }

  private Reply state(@Nullable String word, Call call) {
    return Reply.json(Json.write(json -> view.write(word, news, call.query(), json)));
  }
}
