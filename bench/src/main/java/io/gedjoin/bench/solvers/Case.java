package io.gedjoin.bench.solvers;

import io.gedjoin.graph.Graph;

/** A pair to solve, with its distance under the costs in use, or {@link #UNKNOWN}. */
record Case(String name, Graph left, Graph right, long distance) {
  static final long UNKNOWN = -1;

  Case withDistance(long known) {
    return new Case(name, left, right, known);
  }
}
