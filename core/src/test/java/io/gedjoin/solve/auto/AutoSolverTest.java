package io.gedjoin.solve.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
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
