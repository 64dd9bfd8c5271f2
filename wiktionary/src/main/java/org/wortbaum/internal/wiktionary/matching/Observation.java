package org.wortbaum.internal.wiktionary.matching;

/** A form that a dictionary gives for a cell. A noun's features leave out its gender. */
public record Observation(String text, String feats) {
  /** The form without a separable particle, whether that follows it or is joined to it. */
  public String without(String particle) {
    if (particle.isEmpty()) {
      return text;
    }
    int space = text.indexOf(' ');
    if (space > 0 && text.substring(space).replace(" ", "").equals(particle)) {
      return text.substring(0, space);
    }
    return text.startsWith(particle) ? text.substring(particle.length()) : text;
  }
}
