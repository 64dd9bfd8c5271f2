package org.wortbaum.internal.elasticsearch.stable;

import org.elasticsearch.plugin.Inject;
import org.elasticsearch.plugin.NamedComponent;
import org.wortbaum.internal.plugin.FilterKind;

/** The filter for the whole chain of the ready analyzer. */
@NamedComponent(StableGermanFilter.NAME)
public final class StableGermanFilter extends StableFilter {
  static final String NAME = "wortbaum_german";

  @Inject
  public StableGermanFilter(GivenSettings settings) {
    super(FilterKind.GERMAN, NAME, settings);
  }
}
