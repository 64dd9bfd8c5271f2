package org.wortbaum.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.RuleSet;
import org.wortbaum.internal.text.Line;

/** Rules and words for tests, read by the real readers. */
public final class TinyLanguage {
  private static final String ANALYZER =
      """
      class N pos=NOUN capital=yes
      class V pos=VERB
      class Adj pos=ADJ
      origin native
      stem base of=N,Adj
      stem base of=V en> (?<=[^e])n>
      stem syncope of=V from=base (?<=[^aeiou])e([lr])>$1
      stem doubled of=V ([bgt])>$1$1
      stem ablaut
      linker s joins=N
      particle ab auf joins=V
      suffix ung makes=N joins=V stems=base,syncope
      suffix los makes=Adj joins=N links=s
      """;

  private TinyLanguage() {}

  static List<Line> lines(String name, String text) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line(name, lines.size() + 1L, line)));
    return lines;
  }

  public static RuleSet rules(String text) {
    return RuleSet.read(
        lines("families.txt", text),
        lines("rules.txt", ANALYZER),
        lines("stems.txt", "fliegen V ablaut flug"));
  }

  static LemmaSet words(String tagged) {
    return new LemmaSet(Stream.of(tagged.split(" ")).map(ClassedLemma::parse).toList());
  }
}
