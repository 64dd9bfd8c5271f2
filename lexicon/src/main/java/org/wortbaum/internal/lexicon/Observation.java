package org.wortbaum.internal.lexicon;

/** A form that a dictionary gives for a cell. A noun's features leave out its gender. */
public record Observation(String text, String feats) {}
