package org.wortbaum.internal.tools.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.wortbaum.internal.parser.engine.Engines;
import org.wortbaum.internal.parser.trees.Nodes;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Labels;

/**
 * Takes the treebank of Cotterell et al. (2016), and counts the lines whose stems and number of
 * morphemes the English parser gives. It reads leaves only, as some lines have unbalanced brackets.
 */
public final class StemAccuracy {
  private static final Pattern LEAF = Pattern.compile("\\(\\s*([^():]+?)\\s*:\\s*(\\w+)");
  private static final Set<String> BOUND = Set.of(Labels.PREFIX, Labels.PARTICLE, Labels.SUFFIX);

  private StemAccuracy() {}

  public static void main(String[] arguments) throws IOException {
    List<Line> lines = TextFile.dataLines(Path.of(arguments[0]));
    long right = lines.stream().filter(line -> isRight(line.text())).count();
    System.out.println(new Samples.Share(right, lines.size()));
  }

  private static boolean isRight(String line) {
    List<String> gold =
        LEAF.matcher(line)
            .results()
            .map(leaf -> leaf.group(2).equals("stem") ? leaf.group(1) : "")
            .toList();
    List<String> found =
        Nodes.toTree(Engines.bundled("en").best(line.split("\\s", 2)[0], null).tree())
            .leaves()
            .stream()
            .filter(leaf -> !leaf.label().equals(Labels.LINKER))
            .map(leaf -> BOUND.contains(leaf.label()) ? "" : leaf.word())
            .toList();
    return gold.size() == found.size() && stems(gold).equals(stems(found));
  }

  private static List<String> stems(List<String> morphemes) {
    return morphemes.stream().filter(text -> !text.isEmpty()).toList();
  }
}
