package io.gedjoin.nearest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gedjoin.block.Block;
import io.gedjoin.block.Invariant;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.edit.Costs;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.Algorithm;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.Filters;
import io.gedjoin.join.IndexChoice;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Solvers;
import io.gedjoin.join.TableAssembler;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.testing.BruteForce;
import io.gedjoin.testing.GraphSets;
import io.gedjoin.testing.RandomGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearcherTest {
  /** Prepared graphs, whose ids are their places in a list. */
  private record Prepared(List<Block> blocks, LabelLayout layout) {
    static Prepared of(List<Graph> graphs, int blockCount, Random random) {
      LabelLayout layout = GraphSets.layout(random);
      Invariant invariant = new Invariant(LabelLayout.hashesOf(GraphSets.LABELS));
      TableAssembler table = new TableAssembler(layout);
      List<Block> blocks = new ArrayList<>();
      for (int block = 0; block < blockCount; block++) {
        for (int at = block; at < graphs.size(); at += blockCount) {
          table.add(
              id(at).getBytes(UTF_8),
              GraphCodec.toBytes(graphs.get(at)),
              invariant.of(graphs.get(at)));
        }
        blocks.add(BlockJoin.prepare(table.build(), layout));
      }
      return new Prepared(blocks, layout);
    }

    Searcher searcher(JoinSettings settings) {
      return new Searcher(blocks, layout, settings);
    }
  }

  @Test
  void agreesWithBruteForceUnderAnyCosts() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      RandomGraphs.Kind kind = RandomGraphs.Kind.values()[seed % 3];
      Costs costs = seed % 2 == 0 ? Costs.UNIT : RandomGraphs.costs(random);
      List<Graph> graphs =
          GraphSets.related(30, 2, 5, () -> RandomGraphs.upTo(5, kind, random), random);
      Searcher searcher = Prepared.of(graphs, 3, random).searcher(JoinSettings.of(costs, 0));
      for (int turn = 0; turn < 4; turn++) {
        Graph query = RandomGraphs.upTo(6, kind, random);
        long[] truth =
            graphs.stream().mapToLong(graph -> BruteForce.distance(query, graph, costs)).toArray();
        for (Goal goal :
            List.of(
                Goal.best(1 + random.nextInt(8), false),
                Goal.best(1 + random.nextInt(8), true),
                Goal.best(99, false),
                Goal.within(truth[turn]))) {
          assertComplete(truth, goal, searcher.search(query, goal), "seed " + seed);
        }
      }
    }
  }

  @Test
  void farQueriesGoOnBestFirst() {
    int far = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      Costs costs = seed % 3 == 0 ? new Costs(3, 2, 2, 1, 2, 3) : Costs.UNIT;
      List<Graph> graphs =
          GraphSets.related(
              90, 3, 7, () -> RandomGraphs.sparse(3 + random.nextInt(4), random), random);
      Graph query = RandomGraphs.sparse(15, random);
      ExactSolver solver = Solvers.exactSolver(Algorithm.AUTO, costs);
      long[] truth =
          graphs.stream()
              .mapToLong(graph -> solver.solve(query, graph, Budget.UNLIMITED).upper())
              .toArray();
      far += Arrays.stream(truth).min().orElseThrow() > 13 ? 1 : 0;
      Searcher searcher = Prepared.of(graphs, 2, random).searcher(JoinSettings.of(costs, 0));
      for (Goal goal : List.of(Goal.best(5, false), Goal.best(5, true), Goal.best(30, false))) {
        assertComplete(truth, goal, searcher.search(query, goal), "seed " + seed);
      }
    }
    assertTrue(far >= 8, "only " + far + " queries were far");
  }

  @Test
  void aSecondShelfIsAskedOnlyForWhatImprovesOnTheFirst() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<Graph> graphs = GraphSets.related(40, 1, 5, () -> RandomGraphs.upTo(5, random), random);
      Prepared all = Prepared.of(graphs, 2, random);
      Graph query = RandomGraphs.upTo(5, random);
      Goal goal = Goal.best(1 + random.nextInt(25), random.nextBoolean());
      List<Hit> hits = new ArrayList<>();
      for (Block block : all.blocks) {
        hits.addAll(
            new Searcher(List.of(block), all.layout, JoinSettings.of(Costs.UNIT, 0))
                .search(query, goal.after(hits)));
      }
      assertComplete(distances(query, graphs), goal, hits, "seed " + seed);
    }
  }

  @Test
  void noChoiceOfMethodChangesTheNeighbors() {
    Random random = new Random(1);
    List<Graph> graphs = GraphSets.related(60, 2, 6, () -> RandomGraphs.upTo(6, random), random);
    graphs.removeIf(graph -> !graph.isSimple());
    Prepared all = Prepared.of(graphs, 2, random);
    for (IndexChoice index : IndexChoice.values()) {
      for (String filters : List.of("auto", "none", "label,star")) {
        Algorithm algorithm = filters.equals("none") ? Algorithm.ASTAR_BMAO : Algorithm.AUTO;
        Searcher searcher =
            all.searcher(
                new JoinSettings(
                    Costs.UNIT, 0, Filters.parse(filters), index, algorithm, Budget.UNLIMITED));
        for (int turn = 0; turn < 5; turn++) {
          Graph query = RandomGraphs.upTo(6, random);
          Goal goal = Goal.best(7, turn % 2 == 0);
          assertComplete(
              distances(query, graphs), goal, searcher.search(query, goal), index + " " + filters);
        }
      }
    }
  }

  @Test
  void withTooSmallABudgetNoNeighborIsLostOrInvented() {
    int undecided = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Graph> graphs = GraphSets.related(50, 2, 6, () -> RandomGraphs.upTo(6, random), random);
      Budget budget = new Budget(random.nextInt(1 << seed % 10));
      Searcher searcher =
          Prepared.of(graphs, 2, random)
              .searcher(
                  new JoinSettings(
                      Costs.UNIT, 0, Filters.AUTO, IndexChoice.AUTO, Algorithm.AUTO, budget));
      Graph query = RandomGraphs.upTo(6, random);
      long[] truth = distances(query, graphs);
      Goal goal = seed % 3 == 0 ? Goal.within(4) : Goal.best(5, seed % 3 == 1);
      Verdict verdict = Verdict.of(searcher.search(query, goal), goal);

      List<String> wanted = wanted(truth, goal);
      assertTrue(wanted.containsAll(spell(verdict.neighbors())), "seed " + seed);
      List<String> covered = new ArrayList<>(spell(verdict.neighbors()));
      for (Hit hit : verdict.undecided()) {
        String id = new String(hit.id(), UTF_8);
        long distance = truth[Integer.parseInt(id)];
        assertTrue(
            hit.lower() <= distance && distance <= hit.upper() && hit.upper() < 100,
            "seed " + seed);
        covered.add(id + " at " + distance);
      }
      assertTrue(covered.containsAll(wanted), "seed " + seed);
      undecided += verdict.undecided().isEmpty() ? 0 : 1;
    }
    assertTrue(undecided > 20, "only " + undecided + " queries ran out of budget");
  }

  private static void assertComplete(long[] truth, Goal goal, List<Hit> hits, String context) {
    Verdict verdict = Verdict.of(hits, goal);
    assertEquals(List.of(), spell(verdict.undecided()), context);
    assertEquals(wanted(truth, goal), spell(verdict.neighbors()), context);
  }

  private static List<String> wanted(long[] truth, Goal goal) {
    List<Integer> ranked =
        IntStream.range(0, truth.length)
            .boxed()
            .sorted(
                Comparator.comparingLong((Integer at) -> truth[at]).thenComparing(SearcherTest::id))
            .toList();
    long last = truth[ranked.get(Math.min(goal.count(), truth.length) - 1)];
    return ranked.stream()
        .filter(at -> truth[at] <= Math.min(last, goal.cutDistance()))
        .limit(goal.withTies() ? truth.length : goal.count())
        .map(at -> id(at) + " at " + truth[at])
        .toList();
  }

  private static long[] distances(Graph query, List<Graph> graphs) {
    return graphs.stream().mapToLong(graph -> BruteForce.distance(query, graph)).toArray();
  }

  private static List<String> spell(List<Hit> hits) {
    return hits.stream().map(hit -> new String(hit.id(), UTF_8) + " at " + hit.upper()).toList();
  }

  private static String id(int place) {
    return Integer.toString(place);
  }
}
