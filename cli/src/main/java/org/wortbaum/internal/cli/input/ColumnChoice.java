package org.wortbaum.internal.cli.input;

import java.util.List;

/**
 * What {@code --column} can be for a list.
 *
 * @param values the names in the header, or in a first row that may be one, and then numbers
 * @param isNeeded whether several columns could hold the words
 */
public record ColumnChoice(List<String> values, boolean isNeeded) {}
