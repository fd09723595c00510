package io.gedjoin.spark.write;

import java.util.List;

/**
 * What went into a table.
 *
 * @param guardedCells CSV cells that got an apostrophe, so that no spreadsheet runs them
 * @param firstRows the first few rows, each cell as text
 */
public record Written(long rows, long guardedCells, List<List<String>> firstRows) {}
