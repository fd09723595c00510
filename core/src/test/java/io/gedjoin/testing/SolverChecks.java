package io.gedjoin.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.Verifier;
import java.util.Arrays;
import java.util.Random;

/** A pair with its true distance, and the promises that solvers must keep for it. */
public record SolverChecks(Graph left, Graph right, Costs costs, long truth) {
  /** Two unrelated graphs, or one and an edited copy, with their distance by brute force. */
  public static SolverChecks random(
      int mostVertices, RandomGraphs.Kind kind, Costs costs, Random random) {
    Graph left = RandomGraphs.upTo(mostVertices, kind, random);
    Graph right =
        random.nextInt(3) > 0
            ? RandomGraphs.upTo(mostVertices, kind, random)
            : RandomGraphs.edited(left, random.nextInt(4), random);
    return new SolverChecks(left, right, costs, BruteForce.distance(left, right, costs));
  }

  public void solves(ExactSolver solver, Random random) {
    Solution solution = solver.solve(left, right, Budget.UNLIMITED);
    encloses(solution);
    assertTrue(solution.isExact(), this::toString);
    long budget = random.nextInt(1 << random.nextInt(10));
    long before = solver.nodes();
    encloses(solver.solve(left, right, new Budget(budget)));
    assertTrue(solver.nodes() - before <= budget, this::toString);
  }

  public void verifies(Verifier verifier, Random random) {
    for (long threshold = Math.max(0, truth - 1); threshold <= truth + 1; threshold++) {
      Outcome outcome = verifier.verify(left, right, threshold, Budget.UNLIMITED);
      assertFalse(outcome.isOpen(), this::toString);
      assertTrue(outcome.lower() <= truth && truth <= outcome.upper(), this::toString);
    }
    Budget budget = new Budget(random.nextInt(1 << random.nextInt(10)));
    Outcome cut = verifier.verify(left, right, truth, budget);
    assertTrue(cut.lower() <= truth && truth <= cut.upper(), this::toString);
    assertTrue(cut.upper() < Outcome.UNBOUNDED, this::toString);
    assertEquals(
        cut, verifier.verify(recoded(left), recoded(right), truth, budget), this::toString);
  }

  /** The bounds hold the distance, and the upper one is the price of a true mapping. */
  public void encloses(Solution solution) {
    assertTrue(solution.lower() <= truth && truth <= solution.upper(), () -> this + " " + solution);
    int[] images = Arrays.stream(solution.mapping().toArray()).filter(v -> v >= 0).toArray();
    assertEquals(images.length, Arrays.stream(images).distinct().count(), this::toString);
    assertEquals(left.vertexCount(), solution.mapping().size(), this::toString);
    assertEquals(solution.upper(), solution.mapping().cost(left, right, costs), this::toString);
  }

  private static Graph recoded(Graph graph) {
    return graph.relabeled(label -> 90_000 - 7 * label, label -> 500 - label);
  }
}
