package io.gedjoin.solve.auto;

import io.gedjoin.assign.Assignment;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.EncodedPair;
import io.gedjoin.solve.pair.Progress;
import io.gedjoin.solve.sparse.SparseSolver;
import java.util.function.ToLongFunction;

/**
 * The exact solver for any costs and any kind of graph. A short frontier search settles most pairs
 * before anything else is set up; the rest go to a {@link Portfolio}. Whenever the budget ends
 * there is a mapping, and so a finite upper bound.
 *
 * <p>The frontier search knows no prices by label. Under those it runs on the least prices, and
 * gives a lower bound and a mapping to be priced.
 */
public final class AutoSolver implements Verifier, ExactSolver {
  /** The first frontier search gets this many nodes for each vertex and edge of the two graphs. */
  private static final int FIRST_NODES_PER_ITEM = 192;

  /**
   * Only this many where the graphs are dense or relabelling is expensive, which that search is bad
   * at.
   */
  private static final int WARY_NODES_PER_ITEM = 16;

  private final Costs costs;
  private final SparseSolver frontier;
  private final Assignment assignment = new Assignment();
  private long nodes;

  public AutoSolver(Costs costs) {
    this.costs = costs;
    frontier = new SparseSolver(costs.least());
  }

  @Override
  public Outcome verify(Graph left, Graph right, long threshold, Budget budget) {
    if (costs.dependOnLabels()) {
      return searchPriced(left, right, threshold, budget).outcome();
    }
    Budget first = firstBudget(left, right, budget);
    long before = frontier.nodes();
    Outcome quick = frontier.verify(left, right, threshold, first);
    long spent = charge(before, first);
    if (!quick.isOpen()) {
      return quick;
    }
    EncodedPair pair = EncodedPair.smallerFirst(left, right, costs);
    Progress progress = new Progress(pair, threshold, budget.minus(spent));
    progress.learn(quick);
    finish(pair, progress, spent, verifying(left, right, progress));
    return progress.outcome();
  }

  /**
   * The same for a pair that a search along its edges, under one price for all labels, left open.
   */
  public Outcome verifyDistant(Graph left, Graph right, long threshold, Budget budget) {
    EncodedPair pair = EncodedPair.smallerFirst(left, right, costs);
    Progress progress = new Progress(pair, threshold, budget);
    new Portfolio(pair, progress, assignment, charged(progress, verifying(left, right, progress)))
        .runFromRelaxation(stepsOf(firstBudget(left, right, budget).nodes()));
    nodes += progress.nodes();
    return progress.outcome();
  }

  private ToLongFunction<Budget> verifying(Graph left, Graph right, Progress progress) {
    return share -> {
      Outcome outcome = frontier.verify(left, right, progress.limit(), share);
      progress.learn(outcome);
      return outcome.lower();
    };
  }

  @Override
  public Solution solve(Graph left, Graph right, Budget budget) {
    if (costs.dependOnLabels()) {
      return searchPriced(left, right, Long.MAX_VALUE, budget).solution();
    }
    Budget first = firstBudget(left, right, budget);
    long before = frontier.nodes();
    Solution quick = frontier.solve(left, right, first);
    long spent = charge(before, first);
    if (quick.isExact()) {
      return quick;
    }
    EncodedPair pair = EncodedPair.smallerFirst(left, right, costs);
    Progress progress = new Progress(pair, Long.MAX_VALUE, budget.minus(spent));
    progress.learn(quick);
    finish(
        pair,
        progress,
        spent,
        share -> {
          Solution solution = frontier.solve(left, right, share);
          progress.learn(solution);
          return solution.lower();
        });
    return progress.solution();
  }

  /**
   * Searches one of the parts into which the pair's search tree falls, for a mapping that costs
   * less than {@code upper}. The parts are the same for the same pair, bounds and budget. The least
   * of all parts' lower bounds is a lower bound of the distance.
   *
   * @param lower a distance that the pair is known to have at least
   * @return this part's lower bound, and a mapping that may cost more than {@code upper}
   */
  public Solution solvePart(
      Graph left, Graph right, long lower, long upper, int part, int parts, Budget budget) {
    EncodedPair pair = EncodedPair.smallerFirst(left, right, costs);
    if (pair.target.size() > BranchMatrix.MOST_VERTICES) {
      return solve(left, right, part == 0 ? budget : new Budget(0));
    }
    Progress progress = new Progress(pair, upper - 1, budget);
    progress.prove(lower);
    TreeSplit.search(pair, progress, assignment, part, parts);
    nodes += progress.nodes();
    return progress.solution();
  }

  @Override
  public long nodes() {
    return nodes;
  }

  private Progress searchPriced(Graph left, Graph right, long threshold, Budget budget) {
    EncodedPair pair = EncodedPair.smallerFirst(left, right, costs);
    Progress progress = new Progress(pair, threshold, budget);
    Portfolio.Frontier search =
        charged(
            progress,
            share -> {
              Solution solution = frontier.solve(left, right, progress.limit(), share);
              progress.learn(solution);
              return solution.isExact() ? Portfolio.Frontier.FINISHED : solution.lower();
            });
    new Portfolio(pair, progress, assignment, search)
        .runFromFrontier(stepsOf(firstBudget(left, right, budget).nodes()));
    nodes += progress.nodes();
    return progress;
  }

  private Budget firstBudget(Graph left, Graph right, Budget budget) {
    long vertices = (long) left.vertexCount() + right.vertexCount();
    long edges = (long) left.edgeCount() + right.edgeCount();
    boolean wary =
        edges > 2 * vertices
            || costs.vertexChange() < costs.vertexRelabel()
            || costs.vertexRelabel() == 0 && costs.dependOnLabels();
    int perItem = wary ? WARY_NODES_PER_ITEM : FIRST_NODES_PER_ITEM;
    return new Budget(Math.min(budget.nodes() / 4, perItem * (vertices + edges)));
  }

  private long charge(long frontierNodesBefore, Budget budget) {
    long spent = Math.min(budget.nodes(), frontier.nodes() - frontierNodesBefore);
    nodes += spent;
    return spent;
  }

  private void finish(
      EncodedPair pair, Progress progress, long spent, ToLongFunction<Budget> search) {
    new Portfolio(pair, progress, assignment, charged(progress, search)).run(stepsOf(spent));
    nodes += progress.nodes();
  }

  /** With one node more, so that no turn is empty or free. */
  private static long stepsOf(long nodes) {
    return (1 + nodes) * Progress.STEPS_PER_NODE;
  }

  private Portfolio.Frontier charged(Progress progress, ToLongFunction<Budget> search) {
    return steps -> {
      long before = frontier.nodes();
      long lower = search.applyAsLong(new Budget(steps / Progress.STEPS_PER_NODE));
      progress.spend(stepsOf(frontier.nodes() - before));
      return lower;
    };
  }
}
