package org.wortbaum.internal.cli.labelling;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.input.Item;
import org.wortbaum.internal.cli.input.WordList;
import org.wortbaum.internal.cli.input.WordSource;
import org.wortbaum.internal.cli.io.Escapes;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Line;
import org.wortbaum.internal.text.TextFile;
import org.wortbaum.internal.treebank.Brackets;
import org.wortbaum.internal.treebank.Sample;
import org.wortbaum.internal.treebank.Tree;
import org.wortbaum.internal.treebank.TreebankReader;

/**
 * The work of labelling a word list. Chosen trees go to the treebank; the list and each decision go
 * to a file beside it, so that a restart goes on, and can undo, where it stopped. Not thread-safe.
 */
public final class Labelling implements Closeable {
  private static final String SKIPPED = "skipped";

  private final Path treebank;
  private final Path queue;
  private final FileChannel lock;

  /** The listed words in their order. A decision is a tree in brackets, "skipped", or empty. */
  private Map<String, String> decisions = new LinkedHashMap<>();

  private final Set<String> inTreebank = new HashSet<>();
  private int trees;

  private Labelling(Path treebank, FileChannel lock) {
    this.treebank = treebank;
    this.queue = treebank.resolveSibling(treebank.getFileName() + ".queue");
    this.lock = lock;
  }

  public static Labelling open(Path treebank) throws IOException {
    if (Files.isDirectory(treebank)) {
      throw new InputException(treebank + ": is a directory, not a file");
    }
    Labelling labelling = new Labelling(treebank, lock(treebank));
    try {
      labelling.resume();
    } catch (IOException | InputException e) {
      labelling.close();
      throw e;
    }
    return labelling;
  }

  /** The treebank is replaced at each change, so the lock needs a file of its own. */
  private static FileChannel lock(Path treebank) throws IOException {
    FileChannel channel;
    try {
      Path file = treebank.resolveSibling("." + treebank.getFileName() + ".lock");
      channel = FileChannel.open(file, CREATE, WRITE);
    } catch (NoSuchFileException e) {
      throw new InputException(treebank + ": its directory does not exist", e);
    }
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      locked = false;
    }
    if (!locked) {
      channel.close();
      throw new InputException(treebank + ": another server is labelling this file");
    }
    return channel;
  }

  private void resume() throws IOException {
    if (Files.exists(treebank)) {
      if (bytes().indexOf('\0') >= 0) {
        throw new InputException(treebank + ": trees can only be added to plain UTF-8; convert it");
      }
      for (Sample sample : TreebankReader.read(treebank)) {
        inTreebank.add(sample.word());
        trees++;
      }
    }
    if (Files.exists(queue)) {
      for (Line line : TextFile.dataLines(queue)) {
        String[] cells = line.text().split("\t", 2);
        decisions.put(Brackets.unescape(cells[0]), cells.length > 1 ? cells[1] : "");
      }
    }
  }

  /** Puts a new list in place of the words that are still open. */
  public void load(TextFile list) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    WordSource source = WordList.open(list, null);
    for (Item item = source.next(); item != null; item = source.next()) {
      if (item.fault() != null) {
        throw item.place().error(item.fault());
      }
      words.add(item.word());
    }
    words.remove("");
    if (words.isEmpty()) {
      throw new InputException(list.name() + ": holds no words");
    }
    Map<String, String> next = new LinkedHashMap<>(decisions);
    next.values().removeIf(String::isEmpty);
    words.forEach(word -> next.putIfAbsent(word, ""));
    save(next);
  }

  /** The word to label now, or null if none is left. */
  public @Nullable String current() {
    return decisions.keySet().stream().filter(this::isOpen).findFirst().orElse(null);
  }

  /** The word that {@link #undo} would bring back. */
  @Nullable String previous() {
    String previous = null;
    for (Map.Entry<String, String> entry : decisions.entrySet()) {
      previous = entry.getValue().isEmpty() ? previous : entry.getKey();
    }
    return previous;
  }

  String name() {
    return String.valueOf(treebank.getFileName());
  }

  int trees() {
    return trees;
  }

  public int listed() {
    return decisions.size();
  }

  long remaining() {
    return decisions.keySet().stream().filter(this::isOpen).count();
  }

  /** The treebank comes first: if the rest fails, the word still counts as done. */
  void choose(String word, Tree tree) throws IOException {
    String brackets = Brackets.write(tree);
    String old = bytes();
    String gap = old.isEmpty() || old.endsWith("\n") ? "" : "\n";
    AtomicFile.write(treebank, (old + gap + line(word, brackets) + "\n").getBytes(ISO_8859_1));
    inTreebank.add(word);
    trees++;
    decide(word, brackets);
  }

  void skip(String word) throws IOException {
    decide(word, SKIPPED);
  }

  /** Takes back a decision. Only the very line that we wrote is ever removed. */
  void undo(String word) throws IOException {
    String decision = decisions.getOrDefault(word, SKIPPED);
    if (!decision.equals(SKIPPED)) {
      String old = "\n" + bytes();
      String line = "\n" + line(word, decision);
      int start = old.lastIndexOf(line + "\n");
      if (start < 0) {
        throw new InputException(name() + ": the line of '" + word + "' was edited; undo it there");
      }
      String rest = old.substring(0, start) + old.substring(start + line.length());
      AtomicFile.write(treebank, rest.substring(1).getBytes(ISO_8859_1));
      inTreebank.remove(word);
      trees--;
    }
    decide(word, "");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private boolean isOpen(String word) {
    return "".equals(decisions.get(word)) && !inTreebank.contains(word);
  }

  private void decide(String word, String decision) throws IOException {
    Map<String, String> next = new LinkedHashMap<>(decisions);
    next.put(word, decision);
    save(next);
  }

  private void save(Map<String, String> next) throws IOException {
    AtomicFile.writeText(
        queue,
        out -> {
          out.write("# The words to label for " + Escapes.line(name()) + ", and the decisions.\n");
          for (Map.Entry<String, String> entry : next.entrySet()) {
            out.write((Brackets.escape(entry.getKey()) + "\t" + entry.getValue()).strip() + "\n");
          }
        });
    decisions = next;
  }

  /** The treebank as it is now, a character for each byte, so that others' edits stay as made. */
  private String bytes() throws IOException {
    return Files.exists(treebank) ? Files.readString(treebank, ISO_8859_1) : "";
  }

  private static String line(String word, String brackets) {
    return new String((Brackets.escape(word) + "\t" + brackets).getBytes(UTF_8), ISO_8859_1);
  }
}
