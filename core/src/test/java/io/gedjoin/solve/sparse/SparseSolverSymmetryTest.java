package io.gedjoin.solve.sparse;

import static io.gedjoin.solve.sparse.SparseSolverTest.ROUNDS;
import static io.gedjoin.solve.sparse.SparseSolverTest.check;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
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
import io.gedjoin.testing.RandomGraphs.Kind;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Graphs with twins, equal parts and orbits, where an unsound pruning would show. */
class SparseSolverSymmetryTest {
  @Test
  void agreesWithAPlainSearchOnRepeatedParts() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 3 == 0 ? RandomGraphs.costs(random) : Costs.UNIT;
      boolean unit = costs.isUnit();
      Graph base = repetitive(unit ? 11 : 8, Kind.SIMPLE, random);
      Graph left = random.nextBoolean() ? base : nearby(base, random);
      Graph right = nearby(nearby(base, random), random);
      SparseSolver solver = new SparseSolver(costs, seed % 2 * 32);
      long claimed = solver.solve(left, right, Budget.UNLIMITED).upper();
      check(solver, costs, left, right, PlainSearch.distance(left, right, costs, claimed));
    }
  }

  @Test
  void agreesWithBruteForceOnRepeatedPartsOfAnyKind() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 3 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      Graph base = repetitive(6, seed % 4 == 0 ? Kind.MULTI : Kind.DIRECTED, random);
      Graph left = random.nextBoolean() ? base : HardGraphs.rewired(base, 1, random);
      Graph right = nearby(base, random);
      check(
          new SparseSolver(costs, 0), costs, left, right, BruteForce.distance(left, right, costs));
    }
  }

  /**
   * Another numbering, direction and plan make another search, which must end at the same value.
   */
  @Test
  void findsPlantedEditsWhicheverWayItSearches() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      Graph base =
          switch (seed % 4) {
            case 0 -> HardGraphs.peptide(6, random);
            case 1 -> HardGraphs.tree(40, random);
            case 2 -> repetitive(24, Kind.values()[seed % 3], random);
            default -> RandomGraphs.sparse(80, random);
          };
      Graph left = HardGraphs.rewired(base, 1, random);
      Graph right = RandomGraphs.edited(base, 3, random);
      Solution solution = new SparseSolver(Costs.UNIT).solve(left, right, Budget.UNLIMITED);
      assertTrue(solution.upper() <= 5, "seed " + seed);
      Graph renumbered = RandomGraphs.edited(right, 0, random);
      check(new SparseSolver(Costs.UNIT, 0), Costs.UNIT, renumbered, left, solution.upper());
    }
  }

  @Test
  void decidesEveryHardFamilyAFewEditsApart() {
    SparseSolver solver = new SparseSolver(Costs.UNIT);
    Budget budget = new Budget(50_000_000);
    for (HardGraphs.Family family : HardGraphs.FAMILIES) {
      Random random = new Random(1);
      Graph base = family.member().apply(random);
      Graph copy = RandomGraphs.edited(base, 0, random);
      assertEquals(new Outcome.Exact(0), solver.verify(base, copy, 0, budget), family.name());
      Graph edited = RandomGraphs.edited(base, 4, random);
      Outcome within = solver.verify(base, edited, 4, budget);
      assertInstanceOf(Outcome.Exact.class, within, family.name());
      Outcome beyond = solver.verify(edited, base, within.lower() - 1, budget);
      assertInstanceOf(Outcome.Beyond.class, beyond, family.name());
    }
  }

  @Test
  void tellsApartGraphsThatLookAlikeFromEveryVertex() {
    SparseSolver solver = new SparseSolver(Costs.UNIT);
    Budget budget = new Budget(10_000_000);
    Graph two = HardGraphs.copies(HardGraphs.cycle(100), 2);
    assertEquals(new Outcome.Exact(4), solver.verify(HardGraphs.cycle(200), two, 4, budget));
    Graph hexagons = HardGraphs.copies(HardGraphs.cycle(6), 100);
    Graph triangles = HardGraphs.copies(HardGraphs.cycle(3), 200);
    assertFalse(solver.verify(hexagons, triangles, 6, budget).isOpen());
  }

  private static Graph nearby(Graph graph, Random random) {
    return random.nextBoolean()
        ? HardGraphs.rewired(graph, 1, random)
        : RandomGraphs.edited(graph, random.nextInt(3), random);
  }

  /** Copies of small graphs, each tied in one way to what came before, or not at all. */
  private static Graph repetitive(int mostVertices, Kind kind, Random random) {
    GraphBuilder builder = new GraphBuilder();
    int labels = 1 + random.nextInt(2);
    for (int tries = 0; tries < 6; tries++) {
      Graph part =
          random.nextInt(4) == 0
              ? HardGraphs.cycle(3 + random.nextInt(4))
              : RandomGraphs.upTo(4, kind, random).relabeled(v -> v % labels, e -> e % labels);
      int before = builder.vertexCount();
      int ties = part.vertexCount() == 0 ? 0 : Math.min(before, random.nextInt(3));
      int firstTie = before == 0 ? 0 : random.nextInt(before);
      for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
        int offset = builder.vertexCount();
        if (offset + part.vertexCount() > mostVertices) {
          break;
        }
        for (int v = 0; v < part.vertexCount(); v++) {
          builder.addVertex(part.vertexLabel(v));
        }
        for (int e = 0; e < part.edgeCount(); e++) {
          builder.addEdge(offset + part.source(e), offset + part.target(e), part.edgeLabel(e));
        }
        for (int tie = 0; tie < ties; tie++) {
          builder.addEdge((firstTie + tie) % before, offset, 0);
        }
      }
    }
    return builder.build(kind == Kind.DIRECTED);
  }
}
