package io.gedjoin.spark.estimate;

import io.gedjoin.block.Block;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Stage;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.Hashing;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.Findings;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Rounds;
import io.gedjoin.join.Solvers;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Verifier;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Joins samples on one thread, or a random share of their probes if that would take long. */
final class SampleJoin implements Findings {
  private static final long MOST_NANOS = 5_000_000_000L;
  private static final int SHARES = 1_024;

  /** By distance in whole steps. */
  final SortedMap<Long, Long> pairs = new TreeMap<>();

  /** The pairs that outlasted the second round; the sample does not follow them further. */
  long hardPairs;

  long searchNodes;
  long nanos;

  /** The share of the probes that was tested. */
  double tested;

  private final JoinSettings settings;
  private final Verifier secondRound;
  private final List<Budget> rounds;
  private Map<String, Long> funnel = Map.of();
  private long start;

  SampleJoin(JoinSettings settings) {
    this.settings = settings;
    secondRound = Solvers.verifier(settings.algorithm(), settings.costs());
    rounds = Rounds.of(settings.budget());
  }

  /** The probes of a self-join are its targets. */
  void run(Block probes, Block targets, LabelLayout layout) {
    BlockJoin join = new BlockJoin(settings, layout, Reach.Scope.ALL, this);
    List<BlockJoin.Target> held = List.of(join.hold(targets));
    start = MachineSpeed.threadNanos();
    // Each pass takes as many probes as all before it, so that a cheap join needs few passes.
    for (int from = 0, to = 1; from < SHARES && nanos < MOST_NANOS / 2; from = to, to *= 2) {
      int first = from;
      int end = to;
      join.run(probes, probe -> shareOf(probe) >= first && shareOf(probe) < end, held);
      nanos = MachineSpeed.threadNanos() - start;
      tested = (double) to / SHARES;
    }
    funnel = join.funnel();
    searchNodes = join.searchNodes() + secondRound.nodes();
  }

  double pairsAfter(Stage stage) {
    return (double) funnel.getOrDefault(stage.toString(), 0L);
  }

  private static int shareOf(int probe) {
    return Math.floorMod(Hashing.mix(probe + 1), SHARES);
  }

  @Override
  public void copies(GraphTable graphs, int index) {
    pairs.merge(0L, graphs.copies(index) * (graphs.copies(index) - 1L) / 2, Long::sum);
  }

  @Override
  public void pair(
      GraphTable probes, int probe, GraphTable targets, int target, long lower, long upper) {
    Graph left = probes.graph(probe);
    Graph right = targets.graph(target);
    long threshold = settings.threshold(left, right);
    Outcome outcome = Outcome.of(lower, upper, threshold);
    if (outcome.isOpen() && rounds.size() > 1 && MachineSpeed.threadNanos() - start < MOST_NANOS) {
      outcome = secondRound.verify(left, right, threshold, rounds.get(1));
    }
    if (outcome.isOpen()) {
      hardPairs++;
    } else if (outcome instanceof Outcome.Exact exact) {
      pairs.merge(
          exact.distance(), (long) probes.copies(probe) * targets.copies(target), Long::sum);
    }
  }
}
