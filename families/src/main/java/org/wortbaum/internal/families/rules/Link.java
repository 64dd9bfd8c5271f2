package org.wortbaum.internal.families.rules;

/** One word derived from another by a rule. */
public record Link(ClassedLemma base, ClassedLemma derived, Rule rule) {}
