package org.wortbaum.internal.cli.pictures;

import java.text.Normalizer;
import java.util.List;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.treebank.Tree;

/** Writes trees for LaTeX's package forest, set as in the other pictures. */
final class ForestCode {
  private static final String STYLE =
      "for tree={align=center, base=top, parent anchor=south, child anchor=north}, where n children=0{tier=word}{}";

  private ForestCode() {}

  /** An environment for each tree, after a comment with its caption. */
  static String write(List<Illustration> illustrations) {
    StringBuilder out = new StringBuilder("% The preamble needs \\usepackage{forest}.\n");
    for (Illustration illustration : illustrations) {
      out.append("\n% ").append(text(illustration.caption())).append('\n');
      Tree tree = illustration.tree();
      if (tree != null) {
        out.append("\\begin{forest}\n  ").append(STYLE).append('\n');
        write(tree, "  ", out);
        out.append("\n\\end{forest}\n");
      }
    }
    return out.toString();
  }

  /** Braces keep commas, equals signs and square brackets from forest's own syntax. */
  private static void write(Tree tree, String indent, StringBuilder out) {
    out.append(indent).append("[{").append(text(tree.label()));
    if (!tree.word().isEmpty()) {
      out.append("\\\\\\textit{").append(text(tree.word())).append('}');
    }
    out.append('}');
    for (Tree child : tree.children()) {
      write(child, indent + "  ", out.append('\n'));
    }
    out.append(']');
  }

  /** The text as LaTeX prints it, in any font encoding and under babel's German shorthands. */
  static String text(String text) {
    String line = Escapes.line(Normalizer.normalize(text, Normalizer.Form.NFC));
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      switch (c) {
        case '#', '$', '%', '&', '_', '{', '}' -> out.append('\\').append(c);
        case '\\' -> out.append("\\textbackslash{}");
        case '~' -> out.append("\\textasciitilde{}");
        case '^' -> out.append("\\textasciicircum{}");
        case '<' -> out.append("\\textless{}");
        case '>' -> out.append("\\textgreater{}");
        case '|' -> out.append("\\textbar{}");
        case '`' -> out.append("\\textasciigrave{}");
        case '\'' -> out.append("\\textquotesingle{}");
        case '"' -> out.append("\\UseTextSymbol{T1}{\\textquotedbl}");
        // Two of these would join into a dash or a low quotation mark.
        case '-', ',' ->
            out.append(c).append(i + 1 < line.length() && line.charAt(i + 1) == c ? "{}" : "");
        default -> out.append(c);
      }
    }
    return out.toString();
  }
}
