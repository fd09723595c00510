package io.gedjoin.join;

import io.gedjoin.edit.Costs;
import io.gedjoin.solve.Approximator;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.astar.AStarSolver;
import io.gedjoin.solve.astar.Estimate;
import io.gedjoin.solve.auto.AutoSolver;
import io.gedjoin.solve.csi.CsiSolver;
import io.gedjoin.solve.kbest.BipartiteApproximator;
import io.gedjoin.solve.kbest.KBestApproximator;
import io.gedjoin.solve.pair.PairSolver;

/**
 * The one place that makes the solver of an {@link Algorithm}. Each call returns a new one, for one
 * thread. A request that the algorithm cannot serve is an {@link IllegalArgumentException} with a
 * message for the user.
 */
public final class Solvers {
  /** The K-best paper's k for graphs of any size. */
  public static final int DEFAULT_K = 500;

  private Solvers() {}

  public static Verifier verifier(Algorithm algorithm, Costs costs) {
    return algorithm == Algorithm.AUTO ? new AutoSolver(costs) : fromPaper(algorithm, costs);
  }

  public static ExactSolver exactSolver(Algorithm algorithm, Costs costs) {
    return algorithm == Algorithm.AUTO ? new AutoSolver(costs) : fromPaper(algorithm, costs);
  }

  /** For an algorithm that is not exact. Only {@code kbest} reads {@code k}. */
  public static Approximator approximator(Algorithm algorithm, Costs costs, int k) {
    return switch (algorithm) {
      case KBEST -> new KBestApproximator(costs, k);
      case BIPARTITE -> new BipartiteApproximator(costs);
      default ->
          throw new IllegalArgumentException("--algorithm " + algorithm + " is no approximation");
    };
  }

  private static PairSolver fromPaper(Algorithm algorithm, Costs costs) {
    if (algorithm.objectionTo(costs).isPresent()) {
      throw new IllegalArgumentException(algorithm.objectionTo(costs).get());
    }
    return switch (algorithm) {
      case ASTAR_LS -> AStarSolver.bestFirst(Estimate.LS);
      case ASTAR_LSA -> AStarSolver.bestFirst(Estimate.LSA);
      case ASTAR_BM -> AStarSolver.bestFirst(Estimate.BM);
      case ASTAR_BMA -> AStarSolver.bestFirst(Estimate.BMA);
      case ASTAR_BMO -> AStarSolver.bestFirst(Estimate.BMO);
      case ASTAR_BMAO -> AStarSolver.bestFirst(Estimate.BMAO);
      case ASTAR_SM -> AStarSolver.bestFirst(Estimate.SM);
      case ASTAR_SMA -> AStarSolver.bestFirst(Estimate.SMA);
      case DFS_LS -> AStarSolver.depthFirst(Estimate.LS);
      case DFS_LSA -> AStarSolver.depthFirst(Estimate.LSA);
      case DFS_BM -> AStarSolver.depthFirst(Estimate.BM);
      case DFS_BMA -> AStarSolver.depthFirst(Estimate.BMA);
      case DFS_BMO -> AStarSolver.depthFirst(Estimate.BMO);
      case DFS_BMAO -> AStarSolver.depthFirst(Estimate.BMAO);
      case DFS_SM -> AStarSolver.depthFirst(Estimate.SM);
      case DFS_SMA -> AStarSolver.depthFirst(Estimate.SMA);
      case CSI -> new CsiSolver();
      default ->
          throw new IllegalArgumentException(
              "--algorithm " + algorithm + " only approximates, so only distance can use it");
    };
  }
}
