package org.wortbaum.internal.engines;

import java.util.ArrayList;
import java.util.List;

/** What every engine gets to index. */
final class Shop {
  static final List<String> TEXTS =
      List.of(
          "Der Haustürschlüssel fehlt",
          "Ein Sommerkleid für die Hochzeit",
          "Der Sommer kommt",
          "Holzschraube aus Messing",
          "Der Wegweiser steht an der Autobahn",
          "Das Kraftfahrzeug parkt vor dem Rathaus",
          "Zwei Zorben im Regal",
          "Eine zufriedene Kundin kaufte gestern in den Vereinigten Staaten zwei gebrauchte Autos,"
              + " drei rote Sommerkleider, neue Handschuhe und viele kleine Holzschrauben für ihre"
              + " alten Gartenstühle, weil die Lieferzeiten der Möbelhäuser länger wurden");

  static final List<String> SYNONYMS =
      List.of("auto, pkw, kraftfahrzeug", "USA, Vereinigte Staaten");

  private Shop() {}

  /** The text from each of its words to its end, as far as that has three words. */
  static List<String> tails(String text) {
    List<String> words = List.of(text.split(" "));
    List<String> tails = new ArrayList<>();
    for (int i = 0; i + 3 <= words.size(); i++) {
      tails.add(String.join(" ", words.subList(i, words.size())));
    }
    return tails;
  }
}
