package org.wortbaum.internal.elasticsearch.stable;

import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.wortbaum.internal.plugin.FilterKind;

/** The filter for parts and lemmas alone. */
@NamedComponent(StablePartsFilter.NAME)
public final class StablePartsFilter extends StableFilter {
  static final String NAME = "wortbaum";

  @Inject
  public StablePartsFilter(GivenSettings settings) {
    super(FilterKind.PARTS, NAME, settings);
  }
}
