package io.gedjoin.solve.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.RandomGraphs;
import io.gedjoin.testing.RandomGraphs.Kind;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SparseSolverTest {
  /** Raise it with -Dgedjoin.rounds for a longer hunt. */
  static final int ROUNDS = Integer.getInteger("gedjoin.rounds", 300);

  @Test
  void agreesWithBruteForceOnAllKindsAndCosts() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 3 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      SparseSolver solver = seed % 2 == 0 ? new SparseSolver(costs) : new SparseSolver(costs, 0);
      for (Kind kind : Kind.values()) {
        Graph left = RandomGraphs.upTo(6, kind, random);
        for (int i = 0; i < 4; i++) {
          Graph right =
              i % 2 == 0
                  ? RandomGraphs.upTo(6, kind, random)
                  : RandomGraphs.edited(left, random.nextInt(3), random);
          check(solver, costs, left, right, BruteForce.distance(left, right, costs));
        }
      }
    }
  }

  @Test
  void agreesWithBruteForceWherePartsCancel() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 2 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      int labels = 1 + random.nextInt(3);
      Graph left = RandomGraphs.sparse(7, random).relabeled(v -> v % labels, e -> e % labels);
      Graph right =
          RandomGraphs.edited(left, 3, random).relabeled(v -> v % labels, e -> e % labels);
      check(new SparseSolver(costs), costs, left, right, BruteForce.distance(left, right, costs));
    }
  }

  @Test
  void staysHonestWhenTheBudgetEnds() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Costs costs = RandomGraphs.costs(random);
      Kind kind = Kind.values()[seed % 3];
      Graph left = RandomGraphs.upTo(6, kind, random);
      Graph right = RandomGraphs.upTo(6, kind, random);
      long truth = BruteForce.distance(left, right, costs);
      SparseSolver solver = new SparseSolver(costs, seed % 2);
      for (long nodes : new long[] {0, 3, 20, 100, 500}) {
        Outcome outcome = solver.verify(left, right, truth, new Budget(nodes));
        assertTrue(outcome.lower() <= truth && truth <= outcome.upper(), "seed " + seed);
        assertTrue(outcome.upper() < Outcome.UNBOUNDED, "seed " + seed);
        Solution solution = solver.solve(left, right, new Budget(nodes));
        assertTrue(solution.lower() <= truth, "seed " + seed);
        assertEquals(solution.upper(), solution.mapping().cost(left, right, costs));
      }
    }
  }

  @Test
  void dependsNeitherOnEarlierCallsNorOnLabelCodes() {
    SparseSolver used = new SparseSolver(Costs.UNIT);
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Graph left =
          seed % 4 == 0
              ? RandomGraphs.upTo(12, Kind.DIRECTED, random)
              : RandomGraphs.sparse(10 + random.nextInt(300), random);
      for (int i = 0; i < 2; i++) {
        Graph right = RandomGraphs.edited(left, 6, random);
        Budget budget = new Budget(random.nextInt(20_000));
        SparseSolver fresh = new SparseSolver(Costs.UNIT);
        long before = used.nodes();
        assertEquals(
            fresh.verify(recoded(left), recoded(right), 5, budget),
            used.verify(left, right, 5, budget));
        assertEquals(fresh.nodes(), used.nodes() - before, "seed " + seed);
      }
    }
  }

  private static Graph recoded(Graph graph) {
    return graph.relabeled(label -> 90_000 - 77 * label, label -> 500 - 8 * label);
  }

  static void check(SparseSolver solver, Costs costs, Graph left, Graph right, long truth) {
    String context = left + " | " + right + " | " + costs;
    Solution solution = solver.solve(left, right, Budget.UNLIMITED);
    assertEquals(truth, solution.lower(), context);
    assertEquals(truth, solution.upper(), context);
    assertEquals(truth, solution.mapping().cost(left, right, costs), context);
    for (long threshold = Math.max(0, truth - 1); threshold <= truth + 1; threshold++) {
      Outcome outcome = solver.verify(left, right, threshold, Budget.UNLIMITED);
      if (threshold < truth) {
        assertInstanceOf(Outcome.Beyond.class, outcome, context);
        assertTrue(outcome.lower() <= truth && truth <= outcome.upper(), context);
      } else {
        assertEquals(new Outcome.Exact(truth), outcome, context);
      }
    }
  }
}
