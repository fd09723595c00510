package io.gedjoin.nearest;

import io.gedjoin.solve.Budget;

/** Tests a query against all the graphs at one threshold, and enters what it cannot rule out. */
interface Sweep {
  /**
   * @param floor the least distance of any graph that the ranking does not know
   * @param budget for each pair
   */
  void run(Ranking ranking, long floor, Budget budget);
}
