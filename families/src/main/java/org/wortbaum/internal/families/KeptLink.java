package org.wortbaum.internal.families;

import org.wortbaum.internal.families.rules.ClassedLemma;
import org.wortbaum.internal.families.rules.Link;

/**
 * A link as a family keeps it.
 *
 * @param rule the rule's name
 * @param relation what the derived word means in terms of the base; may be empty
 */
public record KeptLink(
    ClassedLemma base, ClassedLemma derived, String rule, String relation, Support support) {
  static KeptLink of(Link link, Support support) {
    return new KeptLink(
        link.base(), link.derived(), link.rule().name(link), link.rule().relation(), support);
  }

  ClassedLemma other(ClassedLemma end) {
    return end.equals(base) ? derived : base;
  }
}
