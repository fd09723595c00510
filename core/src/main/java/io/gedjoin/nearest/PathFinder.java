package io.gedjoin.nearest;

import io.gedjoin.edit.Costs;
import io.gedjoin.edit.VertexMapping;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.Solvers;
import io.gedjoin.nearest.beam.BeamSearch;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.solve.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap edit path for any pair: by a few beam searches where those serve, and otherwise by
 * the exact solver with a short budget. The result follows from the arguments alone. Not
 * thread-safe.
 */
final class PathFinder {
  private static final int NARROW = 4;
  private static final int WIDE = 8;

  /** So many narrow searches decide whether the pair gets the other attempts. */
  private static final int NARROW_ATTEMPTS = 2;

  /** They do if they miss the limit by at most this many usual edits. */
  private static final int NEAR_MISS = 1;

  private static final int NODES_PER_ITEM_AND_ATTEMPT = 8;

  private final Costs costs;
  private final long unit;
  private final BeamSearch beam;
  private final ExactSolver solver;
  private @Nullable Graph loaded;

  PathFinder(Costs costs) {
    this.costs = costs;
    unit = PairWork.usualEdit(costs);
    beam = new BeamSearch(costs.least(), unit);
    solver = Solvers.exactSolver(Algorithm.AUTO, costs);
  }

  /**
   * Null if it finds no path within the limit.
   *
   * @param at where the right graph is encoded in the bytes
   * @param floor a lower bound, at which it stops
   */
  @SuppressWarnings("ReferenceEquality") // Graphs are immutable, so this one is still loaded.
  @Nullable Solution find(
      Graph left, byte[] bytes, int at, int attempts, long floor, long limit, Budget budget) {
    Graph right = GraphCodec.read(new ByteReader(bytes, at));
    if (!BeamSearch.serves(left) || !BeamSearch.serves(right)) {
      long items =
          (long) left.vertexCount() + left.edgeCount() + right.vertexCount() + right.edgeCount();
      Solution solution =
          solver.solve(left, right, budget.atMost(NODES_PER_ITEM_AND_ATTEMPT * items * attempts));
      return solution.upper() <= limit ? solution : null;
    }
    if (left != loaded) {
      beam.setLeft(left);
      loaded = left;
    }
    beam.setRight(new ByteReader(bytes, at));
    Solution best = null;
    long wanted = limit;
    boolean nearMiss = false;
    for (int attempt = 0; attempt < attempts && wanted >= floor; attempt++) {
      boolean narrow = attempt < NARROW_ATTEMPTS;
      if (!narrow && !nearMiss) {
        break;
      }
      long reach = narrow && !nearMiss ? wanted + NEAR_MISS * unit : wanted;
      long price = beam.run(attempt, narrow ? NARROW : WIDE, reach);
      nearMiss |= price <= reach;
      if (price <= wanted) {
        VertexMapping mapping = beam.mapping();
        long cost = mapping.cost(left, right, costs);
        best = cost <= wanted ? new Solution(floor, cost, mapping) : best;
        wanted = Math.min(wanted, cost - 1);
      }
    }
    return best;
  }
}
