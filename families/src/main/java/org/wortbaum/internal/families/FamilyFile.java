package org.wortbaum.internal.families;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.SortedLines;

/**
 * Families as the models jar keeps them, to be read as they are asked for. One table has a family's
 * number and a member on each line, in the order of {@link Family#members}. The other leads from a
 * word's letters to that number. Thread-safe.
 */
public final class FamilyFile {
  static final String MEMBERS = "members.tsv.gz";
  static final String INDEX = "index.tsv.gz";

  /** Numbers of one length sort as text does. */
  private static final int FIRST_NUMBER = 1_000_000;

  private final SortedLines members;
  private final SortedLines index;
  private final Map<String, Family> read = new ConcurrentHashMap<>();

  FamilyFile(InputStream members, InputStream index) {
    this.members = SortedLines.read(members);
    this.index = SortedLines.read(index);
  }

  public static void write(List<Family> families, Path directory) throws IOException {
    List<String> members = new ArrayList<>();
    List<String> index = new ArrayList<>();
    int number = FIRST_NUMBER;
    for (Family family : families) {
      for (Family.Member member : family.members()) {
        members.add(number + "\t" + line(member));
        index.add(member.word().letters() + "\t" + member.word() + "\t" + number);
      }
      number++;
    }
    AtomicFile.write(directory.resolve(MEMBERS), out -> SortedLines.write(members, out));
    AtomicFile.write(directory.resolve(INDEX), out -> SortedLines.write(index, out));
  }

  private static String line(Family.Member member) {
    KeptLink edge = member.edge();
    if (edge == null) {
      return member.word().toString();
    }
    return String.join(
        "\t",
        member.word().toString(),
        Integer.toString(member.depth()),
        edge.derived().equals(member.word()) ? ">" : "<",
        edge.support().name(),
        edge.rule(),
        edge.relation());
  }

  List<Family> all() {
    return parse(members.all());
  }

  /** The words with these lower-case letters. */
  List<ClassedLemma> spelled(String letters) {
    List<ClassedLemma> words = new ArrayList<>();
    for (String line : index.find(letters)) {
      words.add(word(line.split("\t", -1)));
    }
    return words;
  }

  boolean has(ClassedLemma word) {
    return spelled(word.letters()).contains(word);
  }

  @Nullable Family of(ClassedLemma word) {
    for (String line : index.find(word.letters())) {
      String[] cells = line.split("\t", -1);
      if (word(cells).equals(word)) {
        return read.computeIfAbsent(cells[2], number -> parse(members.find(number)).get(0));
      }
    }
    return null;
  }

  private static ClassedLemma word(String[] cells) {
    return Objects.requireNonNull(ClassedLemma.parse(cells[1]));
  }

  private static List<Family> parse(List<String> lines) {
    List<Family> families = new ArrayList<>();
    List<Family.Member> members = new ArrayList<>();
    List<ClassedLemma> path = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\t", -1);
      ClassedLemma word = word(cells);
      int depth = cells.length == 2 ? 0 : Integer.parseInt(cells[2]);
      KeptLink edge = null;
      if (depth == 0) {
        members = new ArrayList<>(1);
        families.add(new Family(Collections.unmodifiableList(members)));
      } else {
        ClassedLemma parent = path.get(depth - 1);
        boolean down = cells[3].equals(">");
        Support support = Support.valueOf(cells[4]);
        edge =
            new KeptLink(down ? parent : word, down ? word : parent, cells[5], cells[6], support);
      }
      members.add(new Family.Member(word, depth, edge));
      path.subList(depth, path.size()).clear();
      path.add(word);
    }
    return Collections.unmodifiableList(families);
  }
}
