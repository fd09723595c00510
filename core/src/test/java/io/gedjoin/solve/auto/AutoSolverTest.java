package io.gedjoin.solve.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.astar.AStarSolver;
import io.gedjoin.solve.astar.Estimate;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.PricedLabels;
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
      pair.verifies(relaxationFirst(solver), random);
    }
  }

  private static Verifier relaxationFirst(AutoSolver solver) {
    return new Verifier() {
      @Override
      public Outcome verify(Graph left, Graph right, long threshold, Budget budget) {
        return solver.verifyDistant(left, right, threshold, budget);
      }

      @Override
      public long nodes() {
        return solver.nodes();
      }
    };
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
      pair.verifies(relaxationFirst(solver), random);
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

  @Test
  void agreesWithBruteForceUnderPricesByLabel() {
    for (int seed = 0; seed < 1_500; seed++) {
      Random random = new Random(seed);
      PricedLabels prices =
          seed % 4 == 0 ? PricedLabels.points(random) : PricedLabels.tables(false, random);
      Kind kind = Kind.values()[seed % 3];
      Graph left = RandomGraphs.upTo(6, kind, random);
      Graph right = RandomGraphs.upTo(6, kind, random);
      long truth = prices.distance(left, right);
      SolverChecks pair = new SolverChecks(left, right, prices.costs(), truth);
      AutoSolver solver = new AutoSolver(prices.costs());
      pair.solves(solver, random);
      assertEquals(new Outcome.Exact(truth), solver.verify(left, right, truth, Budget.UNLIMITED));
      assertTrue(solver.verify(left, right, truth - 1, Budget.UNLIMITED) instanceof Outcome.Beyond);
      assertEquals(truth, inParts(solver, left, right, truth + 3, 1, Budget.UNLIMITED).upper());
    }
  }

  @Test
  void thePartsOfATreeTogetherHoldTheDistance() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 2 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      AutoSolver solver = new AutoSolver(costs);
      boolean large = seed % 8 < 2;
      Graph left =
          large
              ? RandomGraphs.sparse(16, random)
              : RandomGraphs.upTo(6, Kind.values()[seed % 3], random);
      Graph right =
          large
              ? RandomGraphs.sparse(15, random)
              : RandomGraphs.upTo(6, Kind.values()[seed % 3], random);
      long truth =
          large
              ? solver.solve(left, right, Budget.UNLIMITED).upper()
              : BruteForce.distance(left, right, costs);
      long upper = truth + random.nextInt(9);
      int parts = 1 + random.nextInt(3);
      assertEquals(
          new Outcome.Exact(truth), inParts(solver, left, right, upper, parts, Budget.UNLIMITED));
      Outcome cut =
          inParts(
              solver,
              left,
              right,
              upper,
              parts,
              new Budget(random.nextInt(1 << random.nextInt(18))));
      assertTrue(cut.lower() <= truth && truth <= cut.upper(), "seed " + seed);
    }
  }

  @Test
  void anInterruptEndsAnUnlimitedSearchWithItsBounds() {
    Random random = new Random(1);
    Graph left = RandomGraphs.sparse(200, random);
    Graph right = RandomGraphs.sparse(200, random);
    Thread.currentThread().interrupt();
    Solution solution = new AutoSolver(Costs.UNIT).solve(left, right, Budget.UNLIMITED);
    assertTrue(Thread.interrupted());
    assertTrue(solution.lower() < solution.upper());
  }

  private static Outcome inParts(
      AutoSolver solver, Graph left, Graph right, long known, int parts, Budget budget) {
    long lower = known;
    long upper = known;
    for (int part = 0; part < parts; part++) {
      Solution solution = solver.solvePart(left, right, 0, known, part, parts, budget);
      lower = Math.min(lower, solution.lower());
      upper = Math.min(upper, solution.upper());
    }
    return Outcome.of(lower, upper, Long.MAX_VALUE);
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
