package io.gedjoin.solve;

import io.gedjoin.graph.Graph;

/**
 * Finds a good edit path quickly. Its price may overshoot, so it never drops a pair from a join.
 */
public interface Approximator {
  Solution approximate(Graph left, Graph right);
}
