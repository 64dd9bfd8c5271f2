package org.wortbaum.internal.python;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.treebank.Tree;

/** Reads the elements of a request, one after the other. */
final class BridgeRequest {
  private final JsonParser json;

  BridgeRequest(JsonParser json) throws IOException {
    this.json = json;
    expect(json.nextToken(), JsonToken.START_ARRAY);
  }

  String text() throws IOException {
    expect(json.nextToken(), JsonToken.VALUE_STRING);
    return json.getText();
  }

  @Nullable String optionalText() throws IOException {
    if (json.nextToken() == JsonToken.VALUE_NULL) {
      return null;
    }
    expect(json.currentToken(), JsonToken.VALUE_STRING);
    return json.getText();
  }

  List<String> texts() throws IOException {
    expect(json.nextToken(), JsonToken.START_ARRAY);
    List<String> texts = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_STRING) {
      texts.add(json.getText());
    }
    expect(json.currentToken(), JsonToken.END_ARRAY);
    return texts;
  }

  /** A tree is an array of its label, its lemma, and each of its children. */
  Tree tree() throws IOException {
    expect(json.nextToken(), JsonToken.START_ARRAY);
    return restOfTree();
  }

  private Tree restOfTree() throws IOException {
    String label = text();
    String lemma = text();
    List<Tree> children = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      children.add(restOfTree());
    }
    return children.isEmpty() ? Tree.leaf(label, lemma) : Tree.node(label, children);
  }

  private void expect(@Nullable JsonToken found, JsonToken wanted) throws IOException {
    if (found != wanted) {
      throw new InputException("'" + json.getText() + "' is not of the type " + wanted);
    }
  }
}
