package org.wortbaum.internal.builder.english;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Penn tags of the open classes, with their word class and features in UD. */
enum PennTag {
  NN("NOUN", "Number=Sing"),
  NNS("NOUN", "Number=Plur"),
  NNP("PROPN", "Number=Sing"),
  NNPS("PROPN", "Number=Plur"),
  JJ("ADJ", "Degree=Pos"),
  JJR("ADJ", "Degree=Cmp"),
  JJS("ADJ", "Degree=Sup"),
  RB("ADV", ""),
  RBR("ADV", "Degree=Cmp"),
  RBS("ADV", "Degree=Sup"),
  VB("VERB", "VerbForm=Inf"),
  VBZ("VERB", "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"),
  VBG("VERB", "Tense=Pres|VerbForm=Part"),
  VBD("VERB", "Mood=Ind|Tense=Past|VerbForm=Fin"),
  VBN("VERB", "Tense=Past|VerbForm=Part"),
  UH("INTJ", "");

  private static final Map<String, PennTag> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(PennTag::name, tag -> tag));

  final String pos;
  final String feats;

  PennTag(String pos, String feats) {
    this.pos = pos;
    this.feats = feats;
  }

  /** Null for another tag. What follows a colon tells whether a noun is counted, and is ignored. */
  static @Nullable PennTag of(String text) {
    int colon = text.indexOf(':');
    return BY_NAME.get(colon < 0 ? text : text.substring(0, colon));
  }
}
