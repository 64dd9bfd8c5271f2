package org.wortbaum.internal.cli.labelling;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.Pos;
import org.wortbaum.internal.cli.io.Json;
import org.wortbaum.internal.cli.server.Routes;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.Routes.Reply;
import org.wortbaum.internal.parser.engine.Engine;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.training.labelling.Candidates;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;

/**
 * The labelling tool's calls, each answered with the new state. A call names the word that it
 * means, so that a second tab or a doubled key never decides the next one.
 */
public final class LabellingRoutes {
  public static final String PATH = "/page/labelling";

  private static final Reply STALE = Reply.error(409, "this word was decided in the meantime");

  private final Candidates trees;
  private final @Nullable Pos pos;
  private final Labelling labelling;

  public LabellingRoutes(Engine engine, @Nullable Pos pos, Labelling labelling) {
    this.trees = new Candidates(engine);
    this.pos = pos;
    this.labelling = labelling;
  }

  public void addTo(Routes routes) {
    routes.add("GET", PATH, call -> state());
    routes.add("POST", PATH + "/list", this::load);
    routes.add("POST", PATH + "/choose", this::choose);
    routes.add("POST", PATH + "/skip", this::skip);
    routes.add("POST", PATH + "/undo", this::undo);
  }

  private synchronized Reply load(Call call) throws IOException {
    List<String> remarks = new ArrayList<>();
    Remarks listening = Remarks.to(remarks::add);
    try (listening;
        TextFile list = TextFile.of(call.required("name"), call.body())) {
      labelling.load(list);
    }
    return state(remarks);
  }

  private synchronized Reply choose(Call call) throws IOException {
    String word = call.required("word");
    if (!word.equals(labelling.current())) {
      return STALE;
    }
    for (Tree candidate : trees.of(word, pos)) {
      if (Brackets.write(candidate).equals(call.required("tree"))) {
        labelling.choose(word, candidate);
        return state();
      }
    }
    throw new InputException("this tree is not a candidate for '" + word + "'");
  }

  private synchronized Reply skip(Call call) throws IOException {
    if (!call.required("word").equals(labelling.current())) {
      return STALE;
    }
    labelling.skip(call.required("word"));
    return state();
  }

  private synchronized Reply undo(Call call) throws IOException {
    if (!call.required("word").equals(labelling.previous())) {
      return STALE;
    }
    labelling.undo(call.required("word"));
    return state();
  }

  private Reply state() {
    return state(List.of());
  }

  private synchronized Reply state(List<String> remarks) {
    return Reply.json(Json.write(json -> writeState(remarks, json)));
  }

  private void writeState(List<String> remarks, JsonGenerator json) throws IOException {
    String word = labelling.current();
    json.writeStartObject();
    json.writeStringField("treebank", labelling.name());
    json.writeNumberField("trees", labelling.trees());
    json.writeNumberField("listed", labelling.listed());
    json.writeNumberField("open", labelling.remaining());
    json.writeStringField("previous", labelling.previous());
    json.writeStringField("word", word);
    json.writeStringField("remarks", String.join("\n", remarks));
    List<Tree> candidates = List.of();
    try {
      candidates = word == null ? candidates : trees.of(word, pos);
    } catch (InputException e) {
      json.writeStringField("refusal", e.getMessage());
    }
    json.writeArrayFieldStart("candidates");
    for (Tree candidate : candidates) {
      json.writeStartObject();
      json.writeStringField("brackets", Brackets.write(candidate));
      json.writeFieldName("tree");
      writeTree(candidate, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeTree(Tree tree, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", tree.label());
    json.writeStringField("lemma", tree.word());
    json.writeArrayFieldStart("children");
    for (Tree child : tree.children()) {
      writeTree(child, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
