package example;

import org.wortbaum.Analysis;
import org.wortbaum.Node;
import org.wortbaum.Wortbaum;

/** Prints a word's tree. Run it with {@code mvn -q compile exec:java}. */
public final class Example {
  private Example() {}

  public static void main(String[] arguments) {
    Analysis analysis = Wortbaum.german().parse("Haustürschlüssel");
    print(analysis.tree(), "");
  }

  private static void print(Node node, String indent) {
    System.out.println(indent + node.label() + " " + node.lemma());
    for (Node child : node.children()) {
      print(child, indent + "  ");
    }
  }
}
