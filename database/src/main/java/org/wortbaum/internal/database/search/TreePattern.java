package org.wortbaum.internal.database.search;

import edu.stanford.nlp.ling.StringLabel;
import edu.stanford.nlp.trees.LabeledScoredTreeNode;
import edu.stanford.nlp.trees.RightHeadFinder;
import edu.stanford.nlp.trees.tregex.TregexParseException;
import edu.stanford.nlp.trees.tregex.TregexPattern;
import edu.stanford.nlp.trees.tregex.TregexPatternCompiler;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.wortbaum.Node;
import org.wortbaum.internal.text.InputException;

/** A Tregex pattern over word trees. Only this class loads CoreNLP for the search. Thread-safe. */
public final class TreePattern {
  private static final Pattern PLACE = Pattern.compile("line (\\d+), column (\\d+)");

  private final TregexPattern pattern;

  /** Throws an {@link InputException} that names the place if the pattern is malformed. */
  public TreePattern(String text) {
    // Tregex ends a pattern at a line break, and would pass over the rest in silence.
    String line = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\s", " ");
    try {
      pattern = new TregexPatternCompiler(new RightHeadFinder(), label -> label).compile(line);
    } catch (PatternSyntaxException e) {
      throw fault(
          line,
          line.indexOf(e.getPattern()) + Math.max(e.getIndex(), 0),
          "in a regular expression: " + e.getDescription(),
          e);
    } catch (TregexParseException | IllegalArgumentException e) {
      throw fault(line, e);
    }
  }

  private static InputException fault(String line, RuntimeException e) {
    String message =
        String.valueOf(e.getCause() == null ? e.getMessage() : e.getCause().getMessage());
    Matcher place = PLACE.matcher(message);
    if (!place.find()) {
      return new InputException(
          "the pattern is wrong: " + message.lines().findFirst().orElse(""), e);
    }
    int at = place.group(1).equals("1") ? Integer.parseInt(place.group(2)) - 1 : line.length();
    return at >= line.stripTrailing().length()
        ? new InputException(
            "the pattern ends too early, after character "
                + line.stripTrailing().length()
                + "; a node or a closing bracket is missing",
            e)
        : fault(line, at, "where it goes on with: " + line.substring(Math.max(at, 0)), e);
  }

  private static InputException fault(String line, int at, String cause, Exception e) {
    return new InputException(
        "the pattern is wrong at character " + Math.min(at + 1, line.length()) + ", " + cause, e);
  }

  /** Whether the pattern matches at any node. A morpheme is the only child of its label. */
  public boolean matches(Node tree) {
    return pattern.matcher(converted(tree)).find();
  }

  private static edu.stanford.nlp.trees.Tree converted(Node node) {
    List<edu.stanford.nlp.trees.Tree> children = new ArrayList<>(2);
    if (node.children().isEmpty()) {
      children.add(new LabeledScoredTreeNode(new StringLabel(node.lemma())));
    }
    for (Node child : node.children()) {
      children.add(converted(child));
    }
    return new LabeledScoredTreeNode(new StringLabel(node.label()), children);
  }
}
