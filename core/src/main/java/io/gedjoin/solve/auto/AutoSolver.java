package io.gedjoin.solve.auto;

import io.gedjoin.assign.Assignment;
import io.gedjoin.edit.Costs;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.Pair;
import io.gedjoin.solve.pair.PairSolver;
import io.gedjoin.solve.pair.Progress;
import io.gedjoin.solve.sparse.SparseSolver;

/** The exact solver for any costs and any kind of graph. */
public final class AutoSolver extends PairSolver {
  private final Assignment assignment = new Assignment();
  private final Costs costs;
  private final SparseSolver forward;
  private final SparseSolver backward;

  public AutoSolver(Costs costs) {
    super(costs);
    this.costs = costs;
    forward = new SparseSolver(costs);
    backward = costs.isSymmetric() ? forward : new SparseSolver(costs.reversed());
  }

  @Override
  protected void search(Pair pair, Progress progress) {
    long size = pair.target.size();
    long steps = 8 * size * size + 1_000;
    AssignmentSearch search = null;
    LocalSearch local = null;
    for (; progress.isOpen(); steps = Math.min(2 * steps, 1L << 50)) {
      if (size > 12) {
        searchFrontier(pair, progress, Math.min(steps, progress.stepsLeft() / 2));
      }
      if (size <= BranchMatrix.MOST_VERTICES && progress.isOpen()) {
        if (search == null) {
          search = new AssignmentSearch(pair, progress, assignment);
          search.restart(Long.MAX_VALUE);
        }
        search.advance(4 * steps);
      }
      if (progress.isOpen()) {
        local = local == null ? new LocalSearch(pair, progress) : local;
        local.improve(steps);
        progress.spend(1);
      }
    }
  }

  private void searchFrontier(Pair pair, Progress progress, long steps) {
    SparseSolver sparse = pair.costs.equals(costs) ? forward : backward;
    Budget budget = new Budget(steps / Progress.STEPS_PER_NODE);
    long before = sparse.nodes();
    Outcome outcome = sparse.verify(pair.sourceGraph, pair.targetGraph, progress.limit(), budget);
    if (outcome.upper() <= progress.limit()) {
      Solution solution =
          sparse.solve(pair.sourceGraph, pair.targetGraph, new Budget(2 * budget.nodes()));
      progress.offer(solution.mapping().toArray());
    }
    progress.prove(outcome.lower());
    progress.spend((sparse.nodes() - before) * Progress.STEPS_PER_NODE);
  }
}
