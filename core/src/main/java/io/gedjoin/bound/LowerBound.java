package io.gedjoin.bound;

import io.gedjoin.graph.Graph;

/**
 * A lower bound on edit distance under the costs that it was made for. Overshooting even once drops
 * a true match from the join. Instances reuse scratch arrays, so each task makes its own.
 *
 * @param <S> an immutable summary, computed once per graph rather than once per pair
 */
public interface LowerBound<S> {
  S summarize(Graph graph);

  /** Returns at most the true distance; may stop early once the value exceeds the threshold. */
  long between(S left, S right, long threshold);

  /** The whole bound, for graphs that meet only once. */
  default long of(Graph left, Graph right) {
    return between(summarize(left), summarize(right), Long.MAX_VALUE);
  }
}
