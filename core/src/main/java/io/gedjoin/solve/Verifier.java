package io.gedjoin.solve;

import io.gedjoin.graph.Graph;

/**
 * Decides whether a pair is within a threshold, and finds its distance if so. An instance is made
 * for one set of costs and reuses scratch arrays, so each task makes its own.
 */
public interface Verifier {
  /**
   * Without a limit on the budget the outcome is {@code Exact} or {@code Beyond}. It follows from
   * the arguments alone: not from earlier calls, and not from the values of the label codes.
   */
  Outcome verify(Graph left, Graph right, long threshold, Budget budget);

  /** The search nodes of all calls so far. */
  long nodes();
}
