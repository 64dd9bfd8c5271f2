package org.wortbaum.internal.builder.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import morfologik.fsa.FSA;
import org.wortbaum.internal.lexicon.Form;

/** The 2.2 million forms of LanguageTool's spelling dictionary, with their frequency classes. */
public final class AttestedWords {
  private static final byte SEPARATOR = '+';
  private static final int BATCH_BYTES = 1 << 18;

  private final FSA words;

  /** Each entry after its length. The build reads them often, and the automaton is slow to walk. */
  private final List<byte[]> batches = new ArrayList<>();

  private AttestedWords(FSA words) {
    this.words = words;
    ByteArrayOutputStream flat = new ByteArrayOutputStream();
    for (ByteBuffer entry : words) {
      if (flat.size() >= BATCH_BYTES) {
        batches.add(flat.toByteArray());
        flat.reset();
      }
      flat.write(entry.remaining());
      flat.write(entry.array(), entry.arrayOffset(), entry.remaining());
    }
    batches.add(flat.toByteArray());
  }

  public static AttestedWords read() {
    return new AttestedWords(automaton("hunspell/de_DE.dict"));
  }

  static InputStream resource(String name) throws IOException {
    String path = "/org/languagetool/resource/de/" + name;
    InputStream in = AttestedWords.class.getResourceAsStream(path);
    if (in == null) {
      throw new IOException(path + " is not on the class path");
    }
    return in;
  }

  static FSA automaton(String name) {
    try (InputStream in = resource(name)) {
      return FSA.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From 1 (rare) to 22 (the commonest words), or 0 if the form, in this case, is not attested. */
  public int frequency(String form) {
    if (isFragment(form)) {
      return 0;
    }
    int node = words.getRootNode();
    for (byte letter : form.getBytes(UTF_8)) {
      int arc = words.getArc(node, letter);
      if (arc == 0 || words.isArcTerminal(arc)) {
        return 0;
      }
      node = words.getEndNode(arc);
    }
    int arc = words.getArc(node, SEPARATOR);
    if (arc == 0 || words.isArcTerminal(arc)) {
      return 0;
    }
    int last = words.getFirstArc(words.getEndNode(arc));
    return words.isArcFinal(last) ? frequencyClass(words.getArcLabel(last)) : 0;
  }

  /** Gives every form and its frequency class, always in the same order. */
  public void forEach(ObjIntConsumer<String> action) {
    batches.forEach(batch -> read(batch, action));
  }

  /** The forms that pass a test, in the same order. The test runs on all cores. */
  List<String> select(Predicate<String> test) {
    return batches.parallelStream().flatMap(batch -> select(batch, test).stream()).toList();
  }

  private static List<String> select(byte[] batch, Predicate<String> test) {
    List<String> forms = new ArrayList<>();
    read(batch, (form, frequency) -> forms.add(form));
    forms.removeIf(test.negate());
    return forms;
  }

  private static void read(byte[] entries, ObjIntConsumer<String> action) {
    for (int at = 0, length; at < entries.length; at += 1 + length) {
      length = entries[at] & 0xFF;
      String form = new String(entries, at + 1, length - 2, UTF_8);
      if (!isFragment(form)) {
        action.accept(form, frequencyClass(entries[at + length]));
      }
    }
  }

  /** Whether each cell has an attested form; the variants of a cell must stand together. */
  boolean hasEveryCell(List<Form> forms) {
    Map<String, Boolean> answers = new HashMap<>();
    boolean found = false;
    for (int i = 0; i < forms.size(); i++) {
      Form form = forms.get(i);
      found = found || answers.computeIfAbsent(form.text(), text -> frequency(text) > 0);
      if (i + 1 == forms.size() || !forms.get(i + 1).feats().equals(form.feats())) {
        if (!found) {
          return false;
        }
        found = false;
      }
    }
    return !forms.isEmpty();
  }

  private static int frequencyClass(byte letter) {
    return letter - 'A' + 1;
  }

  private static boolean isFragment(String form) {
    return form.isEmpty() || form.startsWith("-") || form.endsWith("-");
  }
}
