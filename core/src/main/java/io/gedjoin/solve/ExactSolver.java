package io.gedjoin.solve;

import io.gedjoin.graph.Graph;

/** Finds the distance of a pair, however great. Each task makes its own instance. */
public interface ExactSolver {
  /** The solution is exact unless the budget ran out. It follows from the arguments alone. */
  Solution solve(Graph left, Graph right, Budget budget);

  /** The search nodes of all calls so far. */
  long nodes();
}
