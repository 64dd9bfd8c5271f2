package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.analyzer.spelling.Spelling;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.text.CellSplitter;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.RawLine;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.text.Typography;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreeLines;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * A treebank file as it was when it was read, word by word. It gives the bytes of the file with one
 * word's lines changed, and all others as they are. Immutable.
 */
final class TreebankFile {
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final Pattern LINE = Pattern.compile("[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++");
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  /**
   * What the reader makes of an item.
   *
   * @param labels those of the tree, parted by spaces
   */
  private record Content(String word, Tree tree, String labels) {}

  /** An item and the indexes of its lines. The tree is null if it is malformed. */
  private record Written(@Nullable Tree tree, Line item, List<Integer> lines) {}

  private final String name;

  /** A character for each byte, so that others' lines stay as they were saved. */
  private final String bytes;

  private final List<Line> lines = new ArrayList<>();
  private final Map<String, List<Written>> byWord = new HashMap<>();
  private final Set<String> labelled = new LinkedHashSet<>();
  private final List<String> faults = new ArrayList<>();
  private final Set<String> labelsOfTrees = new LinkedHashSet<>();

  /** Spares the next reading of the file the trees that have not changed. */
  private final Map<String, Content> contents = new HashMap<>();

  private boolean isPlain = true;
  private int trees;
  private @Nullable Written last;

  private TreebankFile(String name, String bytes, Map<String, Content> known) throws IOException {
    this.name = name;
    this.bytes = bytes;
    readLines();
    List<Line> items = TreebankReader.items(lines);
    for (int i = 0; i < items.size(); i++) {
      long next = i + 1 < items.size() ? items.get(i + 1).number() : lines.size() + 1;
      add(items.get(i), (int) next - 1, known);
    }
  }

  static TreebankFile empty(String name) throws IOException {
    return new TreebankFile(name, "", Map.of());
  }

  /** This file once it holds these bytes. */
  TreebankFile holding(byte[] content) throws IOException {
    String text = new String(content, ISO_8859_1);
    return text.equals(bytes) ? this : new TreebankFile(name, text, contents);
  }

  private void readLines() throws IOException {
    isPlain = bytes.indexOf('\0') < 0;
    try (TextFile file = TextFile.of(name, new ByteArrayInputStream(bytes()))) {
      for (RawLine raw = file.nextRaw(); raw != null; raw = file.nextRaw()) {
        Line line = raw.line();
        lines.add(new Line(name, line.number(), Typography.clean(line.text())));
        if (raw.fault() != null) {
          faults.add(Faults.describe(line.error(raw.fault())));
        }
      }
    } catch (InputException noText) {
      isPlain = false;
    }
    if (!isPlain) {
      faults.add(0, name + ": trees can only be added to plain UTF-8; convert it");
    }
  }

  private void add(Line item, int limit, Map<String, Content> known) {
    String word = "";
    Tree tree = null;
    try {
      Content content = known.get(item.text());
      word = content == null ? TreeLines.word(item) : content.word();
      content = content == null ? content(word, TreebankReader.sample(item).tree()) : content;
      contents.put(item.text(), content);
      word = content.word();
      tree = content.tree();
      labelled.add(word);
      labelsOfTrees.add(content.labels());
      trees++;
    } catch (InputException e) {
      faults.add(Faults.describe(e));
    }
    if (!word.isEmpty()) {
      last = new Written(tree, item, linesOf(item, limit));
      byWord.computeIfAbsent(word, unused -> new ArrayList<>(1)).add(last);
    }
  }

  private static Content content(String word, Tree tree) {
    String labels = labels(tree).distinct().collect(Collectors.joining(" "));
    return new Content(word.isEmpty() ? spelled(tree) : word, tree, labels.intern());
  }

  /** The word of a tree that stands alone: Haustür for Haus and Tür. */
  private static String spelled(Tree tree) {
    StringBuilder word = new StringBuilder();
    for (Tree leaf : tree.leaves()) {
      boolean begins = word.isEmpty() || word.charAt(word.length() - 1) == Spelling.HYPHEN;
      word.append(begins ? leaf.word() : Spelling.lower(leaf.word()));
    }
    return word.toString();
  }

  private static Stream<String> labels(Tree tree) {
    return Stream.concat(
        Stream.of(tree.label()), tree.children().stream().flatMap(TreebankFile::labels));
  }

  /** An item goes on for as long as a bracket or a quote is open. Comments are no part of it. */
  private List<Integer> linesOf(Line item, int limit) {
    if (item.number() == limit) {
      return List.of(limit - 1);
    }
    List<Integer> indexes = new ArrayList<>();
    int brackets = 0;
    boolean quoted = false;
    for (int i = (int) item.number() - 1; i < limit; i++) {
      String text = lines.get(i).text();
      if (indexes.isEmpty() || !(text.isBlank() || text.strip().startsWith("#"))) {
        indexes.add(i);
        brackets += text.replace(")", "").length() - text.replace("(", "").length();
        quoted ^= CellSplitter.hasOddQuotes(text);
        if (brackets <= 0 && !quoted) {
          break;
        }
      }
    }
    return indexes;
  }

  byte[] bytes() {
    return bytes.getBytes(ISO_8859_1);
  }

  /** The words that have a well-formed tree. */
  Set<String> words() {
    return labelled;
  }

  int trees() {
    return trees;
  }

  List<Tree> trees(String word) {
    return written(word).stream().map(Written::tree).filter(Objects::nonNull).toList();
  }

  boolean has(String word) {
    return labelled.contains(word);
  }

  Set<String> labels() {
    Set<String> labels = new LinkedHashSet<>();
    labelsOfTrees.forEach(some -> labels.addAll(List.of(some.split(" "))));
    return labels;
  }

  /** What cannot be read, each with its place. */
  List<String> faults() {
    return faults;
  }

  /** The word's lines, malformed ones too, with a line feed between two; empty if it has none. */
  String text(String word) {
    return text(written(word));
  }

  private String text(List<Written> items) {
    return items.stream()
        .flatMap(written -> written.lines().stream())
        .map(index -> lines.get(index).text())
        .collect(Collectors.joining("\n"));
  }

  /**
   * The text that gives the word this tree alone. A table's row keeps its other cells, and a new
   * one has the columns of the last.
   */
  String textFor(String word, Tree tree) {
    return rows(written(word).stream())
        .flatMap(row -> row.with(tree).stream())
        .findFirst()
        .or(() -> rows(Stream.ofNullable(last)).findFirst().flatMap(row -> row.likeFor(word, tree)))
        .orElse(Brackets.escape(word) + "\t" + Brackets.write(tree));
  }

  private Stream<TreeRow> rows(Stream<Written> items) {
    return items.filter(written -> written.tree() != null).map(this::row);
  }

  private TreeRow row(Written written) {
    String item = written.item().text();
    int start = TreeLines.treeStart(item);
    return new TreeRow(
        item.substring(0, start).strip(), text(List.of(written)), item.substring(start).strip());
  }

  /** The file with this text in the place of the word's lines, or else at its end. */
  TreebankFile with(String word, String text) throws IOException {
    if (!isPlain) {
      throw new InputException(faults.get(0));
    }
    String mark = bytes.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    String end = LINE_END.matcher(bytes).results().findFirst().map(MatchResult::group).orElse("\n");
    List<String> kept = new ArrayList<>();
    LINE.matcher(bytes.substring(mark.length())).results().forEach(line -> kept.add(line.group()));
    List<Integer> old = written(word).stream().flatMap(item -> item.lines().stream()).toList();
    old.forEach(index -> kept.set(index, ""));
    if (!text.isEmpty()) {
      String added = new String((text.replace("\n", end) + end).getBytes(UTF_8), ISO_8859_1);
      boolean ended = bytes.equals(mark) || bytes.endsWith("\n") || bytes.endsWith("\r");
      if (old.isEmpty()) {
        kept.add(ended ? added : end + added);
      } else {
        kept.set(old.get(0), added);
      }
    }
    TreebankFile next = holding((mark + String.join("", kept)).getBytes(ISO_8859_1));
    if (!next.text(word).equals(text)) {
      throw new InputException(
          name + ": '" + word + "' would not read back; change it in the file");
    }
    return next;
  }

  private List<Written> written(String word) {
    return byWord.getOrDefault(word, List.of());
  }
}
