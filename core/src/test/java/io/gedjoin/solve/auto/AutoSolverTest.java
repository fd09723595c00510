package io.gedjoin.solve.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.astar.AStarSolver;
import io.gedjoin.solve.astar.Estimate;
import io.gedjoin.testing.RandomGraphs;
import io.gedjoin.testing.RandomGraphs.Kind;
import io.gedjoin.testing.SolverChecks;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class AutoSolverTest {
  @Test
  void agreesWithBruteForceForAnyCostsAndGraphs() {
    for (int seed = 0; seed < 3_000; seed++) {
      Random random = new Random(seed);
      Costs costs = RandomGraphs.costs(random);
      SolverChecks pair = SolverChecks.random(6, Kind.values()[seed % 3], costs, random);
      AutoSolver solver = new AutoSolver(costs);
      pair.solves(solver, random);
      pair.verifies(solver, random);
    }
  }

  /** These outlast the first frontier search, so all searches take turns. */
  @Test
  void agreesWithAStarOnLargerPairs() {
    AutoSolver solver = new AutoSolver(Costs.UNIT);
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Graph left = seed % 2 == 0 ? RandomGraphs.sparse(14, random) : RandomGraphs.upTo(9, random);
      Graph right = seed % 2 == 0 ? RandomGraphs.sparse(13, random) : RandomGraphs.upTo(9, random);
      long truth =
          AStarSolver.bestFirst(Estimate.BMAO).solve(left, right, Budget.UNLIMITED).upper();
      SolverChecks pair = new SolverChecks(left, right, Costs.UNIT, truth);
      pair.solves(solver, random);
      pair.verifies(solver, random);
    }
  }

  @Test
  void aDistantPairIsFinishedAndARetryAgreesAtEveryBudget() {
    Random random = new Random(3);
    Graph left = RandomGraphs.sparse(30, random);
    Graph right = RandomGraphs.sparse(32, random);
    AutoSolver reused = new AutoSolver(Costs.UNIT);
    Solution solution = reused.solve(left, right, new Budget(10_000_000));
    assertTrue(solution.isExact());
    for (long nodes = 1; nodes <= 1_000_000; nodes *= 10) {
      Budget budget = new Budget(nodes);
      Outcome outcome = reused.verify(left, right, solution.upper(), budget);
      assertEquals(
          new AutoSolver(Costs.UNIT).verify(left, right, solution.upper(), budget), outcome);
      assertTrue(outcome.lower() <= solution.upper() && solution.upper() <= outcome.upper());
    }
  }

  @Test
  void aPathAndAStarTakeFewNodes() {
    Outcome outcome =
        new AutoSolver(Costs.UNIT)
            .verify(tree(12, v -> v - 1), tree(12, v -> 0), 18, new Budget(10_000));
    assertEquals(new Outcome.Exact(18), outcome);
  }

  private static Graph tree(int size, IntUnaryOperator parent) {
    GraphBuilder builder = new GraphBuilder();
    builder.addVertex(0);
    for (int v = 1; v < size; v++) {
      builder.addEdge(parent.applyAsInt(v), builder.addVertex(0), 0);
    }
    return builder.build(false);
  }
}
