package io.gedjoin.solve.sparse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.HardGraphs;
import io.gedjoin.testing.RandomGraphs;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SparseSolverGuessTest {
  private static final Budget BUDGET = new Budget(5_000_000);

  @Test
  void findsTheMissingEdgesOfLargeCubicGraphs() {
    Costs costs = new Costs(2, 4, 4, 2, 6, 10);
    SparseSolver solver = new SparseSolver(costs);
    for (int missing = 1; missing <= 3; missing++) {
      Random random = new Random(missing);
      Graph whole = HardGraphs.regular(1_000, 3, random);
      Graph less = RandomGraphs.edited(withoutEdges(whole, missing), 0, random);
      assertEquals(new Outcome.Exact(6L * missing), solver.verify(whole, less, 40, BUDGET));
      Solution solution = solver.solve(less, whole, BUDGET);
      assertEquals(10L * missing, solution.lower());
      assertEquals(10L * missing, solution.mapping().cost(less, whole, costs));
    }
  }

  @Test
  void keepsToTheBudgetAndForgetsEarlierCalls() {
    Random random = new Random(0);
    Graph left = HardGraphs.regular(1_000, 3, random);
    Graph right = RandomGraphs.edited(withoutEdges(left, 2), 0, random);
    SparseSolver used = new SparseSolver(Costs.UNIT);
    for (long nodes = 1_000_000; nodes > 0; nodes -= 200_000) {
      SparseSolver fresh = new SparseSolver(Costs.UNIT);
      long before = used.nodes();
      Outcome outcome = fresh.verify(left, right, 2, new Budget(nodes));
      assertEquals(outcome, used.verify(left, right, 2, new Budget(nodes)));
      assertEquals(fresh.nodes(), used.nodes() - before);
      assertTrue(outcome.lower() <= 2 && outcome.upper() >= 2, outcome.toString());
      assertTrue(fresh.nodes() < nodes + 20_000, fresh.nodes() + " of " + nodes);
    }
  }

  @Test
  void agreesWithBruteForceWhereTinyGraphsAreGuessed() {
    for (int seed = 0; seed < SparseSolverTest.ROUNDS; seed++) {
      Random random = new Random(seed);
      Costs costs = RandomGraphs.costs(random);
      Graph left = HardGraphs.labelled(6, 8 + random.nextInt(5), random);
      Graph right = RandomGraphs.edited(left, random.nextInt(3), random);
      long truth = BruteForce.distance(left, right, costs);
      SparseSolverTest.check(new SparseSolver(costs, 0), costs, left, right, truth);
    }
  }

  private static Graph withoutEdges(Graph graph, int count) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      builder.addVertex(graph.vertexLabel(v));
    }
    for (int e = count; e < graph.edgeCount(); e++) {
      builder.addEdge(graph.source(e), graph.target(e), graph.edgeLabel(e));
    }
    return builder.build(false);
  }
}
