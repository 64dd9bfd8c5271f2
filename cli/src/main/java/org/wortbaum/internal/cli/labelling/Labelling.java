package org.wortbaum.internal.cli.labelling;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.labelling.WordQueue.Revision;
import org.wortbaum.internal.text.AtomicFile;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Places;
import org.wortbaum.internal.treebank.Tree;

/**
 * The work of labelling a word list. A word is labelled if the treebank file has a tree for it,
 * whoever wrote that. The rest is kept in a {@link WordQueue} beside the file. Not thread-safe.
 */
public final class Labelling implements Closeable {
  /** How far a word has come. */
  enum Standing {
    LABELLED,
    SKIPPED,
    OPEN,
    UNLISTED
  }

  private final Path path;
  private final Path queuePath;
  private final FileChannel lock;
  private TreebankFile treebank;
  private WordQueue queue;
  private boolean exists;
  private boolean hadTrees;

  private Labelling(Path path, FileChannel lock) throws IOException {
    this.path = path;
    this.lock = lock;
    queuePath = path.resolveSibling(path.getFileName() + ".queue");
    treebank = TreebankFile.empty(String.valueOf(path.getFileName()));
    queue = WordQueue.read(queuePath);
    refresh();
    // It may be no treebank at all. Later faults are passing states of an edit, and stop nothing.
    if (!treebank.faults().isEmpty()) {
      throw new InputException(treebank.faults().get(0));
    }
  }

  public static Labelling open(Path treebank) throws IOException {
    if (Files.isDirectory(treebank)) {
      throw new InputException(treebank + ": is a directory, not a file");
    }
    FileChannel lock = lock(treebank);
    try {
      return new Labelling(treebank, lock);
    } catch (IOException | InputException e) {
      lock.close();
      throw e;
    }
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

  /** Takes in what others have done to the treebank file. Each request begins with this. */
  void refresh() throws IOException {
    exists = Files.isRegularFile(path);
    treebank = treebank.holding(exists ? Files.readAllBytes(path) : new byte[0]);
    hadTrees |= treebank.trees() > 0;
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  TreebankFile treebank() {
    return treebank;
  }

  /** Whether there is no treebank file, though there has been one with trees. */
  boolean isMissing() {
    return !exists
        && (hadTrees || queue.undo.stream().anyMatch(step -> !queue.skipped.contains(step.word())));
  }

  public int listed() {
    return queue.words().size();
  }

  /** The listed words, and after them the others that the treebank has. */
  Stream<String> words() {
    return Stream.concat(
        queue.words().stream(),
        treebank.words().stream().filter(word -> !queue.words().contains(word)));
  }

  Standing standing(String word) {
    if (treebank.has(word)) {
      return Standing.LABELLED;
    }
    if (!queue.words().contains(word)) {
      return Standing.UNLISTED;
    }
    return queue.skipped.contains(word) ? Standing.SKIPPED : Standing.OPEN;
  }

  /** The listed words of this standing, in their order. */
  List<String> words(Standing standing) {
    return queue.words().stream().filter(word -> standing(word) == standing).toList();
  }

  /** How many listed words have this standing. A long list is not gone through for that. */
  long count(Standing standing) {
    return switch (standing) {
      case LABELLED -> treebank.words().stream().filter(queue.words()::contains).count();
      case SKIPPED -> queue.skipped.stream().filter(word -> !treebank.has(word)).count();
      case OPEN -> listed() - count(Standing.LABELLED) - count(Standing.SKIPPED);
      case UNLISTED -> 0;
    };
  }

  /** The first open word, or null if there is none. */
  public @Nullable String current() {
    return first(Standing.OPEN);
  }

  @Nullable String first(Standing standing) {
    return queue.words().stream().filter(it -> standing(it) == standing).findFirst().orElse(null);
  }

  /** The first word of this standing that the list has after the given one; or null. */
  @Nullable String after(String word, Standing standing) {
    return queue.words().stream()
        .dropWhile(other -> !other.equals(word))
        .skip(1)
        .filter(other -> standing(other) == standing)
        .findFirst()
        .orElse(null);
  }

  /** The open words that are not among these. */
  List<String> openBesides(Set<String> words) {
    return words(Standing.OPEN).stream().filter(word -> !words.contains(word)).toList();
  }

  /**
   * Adds words to the list. With {@code replace}, they take the place of the open ones, and a
   * remark names those that are gone.
   */
  public void load(Collection<String> words, boolean replace) throws IOException {
    List<String> dropped = replace ? openBesides(Set.copyOf(words)) : List.of();
    WordQueue next = queue.copy();
    Stream<String> kept =
        queue.words().stream().filter(word -> !replace || standing(word) != Standing.OPEN);
    next.list(Stream.concat(kept, words.stream()));
    save(next);
    Places named = new Places();
    dropped.forEach(named::add);
    named.remark("a new list has dropped these open words");
  }

  /** The word's text in the treebank, which is empty if it is open, or else that it is skipped. */
  String state(String word) {
    String text = treebank.text(word);
    return text.isEmpty() && queue.skipped.contains(word) ? WordQueue.SKIPPED : text;
  }

  void choose(String word, Tree tree) throws IOException {
    decide(new Revision(word, treebank.textFor(word, tree)));
  }

  /** A word that has a tree loses it. */
  void skip(String word) throws IOException {
    decide(new Revision(word, WordQueue.SKIPPED));
  }

  /** What can be redone for other words stays. */
  private void decide(Revision step) throws IOException {
    make(step, next -> next.undo, next -> next.redo.removeIf(it -> it.word().equals(step.word())));
  }

  /** The word that {@link #undo} would change. */
  @Nullable String previous() {
    return last(queue.undo).map(Revision::word).orElse(null);
  }

  /** The word that {@link #redo} would change. */
  @Nullable String undone() {
    return last(queue.redo).map(Revision::word).orElse(null);
  }

  void undo() throws IOException {
    Revision step = last(queue.undo).orElseThrow();
    make(step, next -> next.redo, next -> spend(step, next.undo));
  }

  void redo() throws IOException {
    Revision step = last(queue.redo).orElseThrow();
    make(step, next -> next.undo, next -> spend(step, next.redo));
  }

  /** A step that would change nothing, as after an edit by hand or a kill, is passed over. */
  private Optional<Revision> last(List<Revision> steps) {
    return IntStream.iterate(steps.size() - 1, i -> i >= 0, i -> i - 1)
        .mapToObj(steps::get)
        .filter(step -> !step.state().equals(state(step.word())))
        .findFirst();
  }

  /** Removes the step, and the later ones of its word, which were passed over. */
  private static void spend(Revision step, List<Revision> steps) {
    steps
        .subList(steps.lastIndexOf(step), steps.size())
        .removeIf(later -> later.word().equals(step.word()));
  }

  /**
   * The way back is saved before the treebank changes, and the step that was taken is given up only
   * after that. So a kill or a full disk at any point loses nothing.
   */
  private void make(
      Revision step, Function<WordQueue, List<Revision>> wayBack, Consumer<WordQueue> done)
      throws IOException {
    String word = step.word();
    Revision back = new Revision(word, state(word));
    if (step.equals(back)) {
      return;
    }
    boolean skips = step.state().equals(WordQueue.SKIPPED);
    TreebankFile changed = treebank.with(word, skips ? "" : step.state());
    WordQueue next = queue.copy();
    if (!queue.words().contains(word)) {
      next.list(Stream.concat(queue.words().stream(), Stream.of(word)));
    }
    // An attempt that failed may have left this very step.
    List<Revision> steps = wayBack.apply(next);
    steps.stream()
        .filter(other -> other.word().equals(word))
        .reduce((earlier, later) -> later)
        .filter(back::equals)
        .ifPresent(left -> spend(left, steps));
    steps.add(back);
    save(next);
    if (!treebank.text(word).equals(changed.text(word))) {
      write(changed);
    }
    next = queue.copy();
    next.skipped.remove(word);
    if (skips) {
      next.skipped.add(word);
    }
    done.accept(next);
    save(next);
  }

  private void write(TreebankFile changed) throws IOException {
    byte[] before = treebank.bytes();
    refresh();
    if (!Arrays.equals(before, treebank.bytes())) {
      throw new InputException(name() + ": was changed at this very moment; try again");
    }
    AtomicFile.write(path, changed.bytes());
    treebank = changed;
    exists = true;
  }

  private void save(WordQueue next) throws IOException {
    next.write(queuePath);
    queue = next;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
