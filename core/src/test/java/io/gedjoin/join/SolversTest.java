package io.gedjoin.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.Verifier;
import io.gedjoin.testing.RandomGraphs;
import io.gedjoin.testing.RandomGraphs.Kind;
import io.gedjoin.testing.SolverChecks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolversTest {
  private static final List<Algorithm> EXACT =
      Arrays.stream(Algorithm.values()).filter(Algorithm::isExact).toList();

  @Test
  void everyExactAlgorithmAgreesWithBruteForce() {
    List<SolverChecks> pairs =
        IntStream.range(0, 300)
            .mapToObj(seed -> SolverChecks.random(6, Kind.SIMPLE, Costs.UNIT, new Random(seed)))
            .toList();
    Random random = new Random(1);
    for (Algorithm algorithm : EXACT) {
      ExactSolver solver = Solvers.exactSolver(algorithm, Costs.UNIT);
      Verifier verifier = Solvers.verifier(algorithm, Costs.UNIT);
      for (SolverChecks pair : pairs) {
        pair.solves(solver, random);
        pair.verifies(verifier, random);
      }
    }
  }

  @Test
  void aBudgetEndsEverySearchOfHugeGraphs() {
    Random random = new Random(2);
    Graph left = RandomGraphs.sparse(10_000, random);
    Graph right = RandomGraphs.sparse(9_990, random);
    for (Algorithm algorithm : EXACT) {
      ExactSolver solver = Solvers.exactSolver(algorithm, Costs.UNIT);
      Solution solution = solver.solve(left, right, new Budget(200_000));
      assertTrue(0 < solution.lower() && solution.lower() < solution.upper(), algorithm::toString);
      assertEquals(solution.upper(), solution.mapping().cost(left, right, Costs.UNIT));
      assertEquals(200_000, solver.nodes());
    }
  }

  @Test
  void namesAreThoseThatUsersWrite() {
    assertEquals(Algorithm.ASTAR_BMAO, Algorithm.parse("AStar-BMao"));
    assertEquals(
        List.of(Algorithm.values()), Algorithm.names().stream().map(Algorithm::parse).toList());
    String message =
        assertThrows(IllegalArgumentException.class, () -> Algorithm.parse("astar")).getMessage();
    assertTrue(message.contains("'astar'") && message.contains("dfs-lsa"), message);
  }

  @Test
  void anAlgorithmSaysWhatItCannotServe() {
    Costs weighted = new Costs(2, 4, 4, 1, 1, 1);
    GraphBuilder builder = new GraphBuilder();
    builder.addEdge(builder.addVertex(0), 0, 0);
    Graph loop = builder.build(false);
    for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.KBEST, Algorithm.BIPARTITE)) {
      assertTrue(
          algorithm.objectionTo(weighted).isEmpty() && algorithm.objectionTo(loop).isEmpty());
    }
    assertTrue(Algorithm.CSI.objectionTo(loop).orElseThrow().startsWith("--algorithm csi cannot"));
    assertThrows(
        IllegalArgumentException.class, () -> Solvers.verifier(Algorithm.DFS_LS, weighted));
    assertThrows(
        IllegalArgumentException.class, () -> Solvers.verifier(Algorithm.KBEST, Costs.UNIT));
    assertThrows(
        IllegalArgumentException.class, () -> Solvers.approximator(Algorithm.KBEST, weighted, 0));
  }
}
