package io.gedjoin.solve;

import io.gedjoin.edit.VertexMapping;

/**
 * The best edit path that a solver found.
 *
 * @param lower a proved lower bound of the distance
 * @param upper the price of the mapping
 */
public record Solution(long lower, long upper, VertexMapping mapping) {
  public boolean isExact() {
    return lower == upper;
  }
}
