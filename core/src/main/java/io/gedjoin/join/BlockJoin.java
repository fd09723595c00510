package io.gedjoin.join;

import static io.gedjoin.join.TargetGrouper.TARGET_SHIFT;

import io.gedjoin.block.Block;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Probe;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Screen;
import io.gedjoin.block.Shape;
import io.gedjoin.block.Stage;
import io.gedjoin.bound.DamagePrices;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.small.SmallVerifier;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Filters and verifies probes against blocks in memory. A probe is the left graph of its pairs, and
 * is worked out once for all the blocks. Not thread-safe.
 *
 * <p>Probes come sorted, so those that follow each other have many candidates in common. The
 * candidates of a batch of probes are therefore verified by target, which is then decoded once.
 */
public final class BlockJoin {
  private static final String COVER = "cover";

  /** The candidates in a batch, few enough that they and their probes stay in the cache. */
  private static final int BATCH = 1 << 19;

  /** Scans grow with the square of the targets, and the listing of parts only in step with them. */
  private static final long PRINTS_FROM = 3_000_000;

  /** A probe takes as much room as this many candidates for each of its vertices and edges, */
  private static final int ROOM_PER_ITEM = 4;

  /** and as this many more for the objects that hold them. */
  private static final int ROOM_PER_PROBE = 80;

  /** A candidate is one long: its target, its probe's place in the batch, and its deletions. */
  private static final int PROBE_SHIFT = 8;

  private static final int MOST_DELETIONS = (1 << PROBE_SHIFT) - 1;

  private record Waiting(int index, Shape shape, CandidateVerifier.Prepared graph) {}

  private final JoinSettings settings;
  private final Reach.Rule rule;
  private final Findings findings;
  private final Probe probe;
  private final CandidateVerifier verifier;
  private final Budget budget;
  private final Map<String, Long> funnel = new LinkedHashMap<>();
  private final Map<String, Long> effort = new LinkedHashMap<>();
  private final List<Waiting> batch = new ArrayList<>();
  private final TargetGrouper grouper = new TargetGrouper();
  private long load;
  private GraphTable probes = new GraphTable.Builder().build();

  public BlockJoin(
      JoinSettings settings, LabelLayout layout, Reach.Scope scope, Findings findings) {
    this.settings = settings;
    this.findings = findings;
    rule = settings.rule(scope);
    probe = new Probe(layout);
    verifier = new CandidateVerifier(settings, probe);
    budget = Rounds.of(settings.budget()).get(0);
    stages(settings).forEach(stage -> funnel.put(stage, 0L));
  }

  /** Prepares a table for being joined against. */
  public static Block prepare(GraphTable graphs, LabelLayout layout) {
    return prepare(graphs, layout, false);
  }

  /** The same, without fingerprints if the join is one that {@link #scansLittle}. */
  public static Block prepare(GraphTable graphs, LabelLayout layout, boolean fewScans) {
    return Block.prepare(graphs, layout, SmallVerifier::serves, fewScans);
  }

  /**
   * Whether fingerprints would cost more to make than they save. If no pair can afford two
   * deletions, the skeleton index finds nearly all candidates and little is scanned.
   */
  public static boolean scansLittle(JoinSettings settings, long targets) {
    return settings.isAutomatic()
        && targets < PRINTS_FROM
        && settings.threshold() < new DamagePrices(settings.costs()).of(0, 0, 2);
  }

  /** The stages before verification, in the order in which a pair meets them. */
  public static List<String> stages(JoinSettings settings) {
    List<String> names = new ArrayList<>();
    switch (settings.strategy()) {
      case TUNED ->
          Stage.of(settings.index().isAuto(), true).forEach(stage -> names.add(stage.toString()));
      case SKELETON_INDEX -> Stage.of(true, false).forEach(stage -> names.add(stage.toString()));
      case PAPER_INDEX -> names.addAll(List.of(Stage.SIZE.toString(), settings.index().name()));
      case EVERY_PAIR -> {}
    }
    names.addAll(settings.filters().bounds());
    if (settings.strategy() == CandidateStrategy.TUNED && settings.algorithm().isAuto()) {
      names.add(COVER);
    }
    return names;
  }

  /** Sets a block up for any number of calls of {@link #run}. */
  public Target hold(Block block) {
    return hold(new IndexedBlock(block));
  }

  /** The same for a block that is held again and again, so that a paper's index is built once. */
  public Target hold(IndexedBlock block) {
    return new Target(block);
  }

  /**
   * Tests the chosen graphs of a block against the targets. If it is one of them, each pair within
   * it is tested once, by its earlier graph.
   */
  public void run(Block home, IntPredicate chosen, List<Target> targets) {
    run(home.graphs(), home, chosen, targets);
  }

  /** The same for probes that meet too few graphs to repay being prepared. */
  public void run(GraphTable table, IntPredicate chosen, List<Target> targets) {
    run(table, null, chosen, targets);
  }

  @SuppressWarnings("ReferenceEquality") // Another block with the same graphs has other ids.
  private void run(
      GraphTable table, @Nullable Block home, IntPredicate chosen, List<Target> targets) {
    probes = table;
    // A time limit must not find many candidates waiting, and other verifiers share no work.
    boolean batched = settings.timing().limit() == null && settings.algorithm().isAuto();
    for (int probeIndex = 0; probeIndex < table.size(); probeIndex++) {
      if (!chosen.test(probeIndex)) {
        continue;
      }
      long loadBefore = load;
      long copies = table.copies(probeIndex);
      if (home != null) {
        probe.set(home, probeIndex);
      } else {
        probe.set(table.graph(probeIndex), (int) copies);
      }
      for (int at = 0; at < targets.size(); at++) {
        boolean own = targets.get(at).block == home;
        if (own && copies > 1) {
          findings.copies(table, probeIndex);
          funnel.replaceAll((stage, pairs) -> pairs + copies * (copies - 1) / 2);
        }
        targets.get(at).screen.screen(probe, own ? probeIndex + 1 : 0, targets.get(at));
      }
      if (load > loadBefore) {
        batch.add(new Waiting(probeIndex, probe.shape(), verifier.prepareProbe()));
        load += ROOM_PER_PROBE + ROOM_PER_ITEM * probe.shape().items();
        if (load >= BATCH || !batched) {
          verifyBatch(targets);
        }
      }
    }
    verifyBatch(targets);
    targets.forEach(Target::addToFunnel);
  }

  private void verifyBatch(List<Target> targets) {
    targets.forEach(Target::verifyCandidates);
    batch.clear();
    load = 0;
  }

  /** The pairs so far, with all their copies, that were left after each of the {@link #stages}. */
  public Map<String, Long> funnel() {
    return new LinkedHashMap<>(funnel);
  }

  /** The sums so far of what {@link Screen#takeEffort} reports. */
  public Map<String, Long> effort() {
    return new LinkedHashMap<>(effort);
  }

  public long searchNodes() {
    return verifier.nodes();
  }

  /** A block with the state of its screens. */
  public final class Target implements Screen.Candidates {
    private final Block block;
    private final Screen screen;
    private final LongArrayList candidates = new LongArrayList();
    private long searched;

    private Target(IndexedBlock indexed) {
      block = indexed.block();
      screen = settings.screen(indexed, rule.scope());
    }

    public Block block() {
      return block;
    }

    @Override
    public void accept(int target, int deletions) {
      candidates.add(
          (long) target << TARGET_SHIFT
              | (long) batch.size() << PROBE_SHIFT
              | Math.min(MOST_DELETIONS, deletions));
      load++;
    }

    private void verifyCandidates() {
      long[] grouped = grouper.group(candidates, block.graphs().size());
      for (int at = 0; at < candidates.size(); ) {
        at = verifyTarget(grouped, at);
      }
      candidates.clear();
    }

    /** Takes the first candidate of a target, and returns that of the next. */
    private int verifyTarget(long[] grouped, int from) {
      int target = (int) (grouped[from] >>> TARGET_SHIFT);
      int to = from + 1;
      while (to < candidates.size() && grouped[to] >>> TARGET_SHIFT == target) {
        to++;
      }
      verifier.expect(to - from);
      for (int at = from; at < to; at++) {
        int candidate = (int) grouped[at];
        verify(batch.get(candidate >>> PROBE_SHIFT), target, candidate & MOST_DELETIONS);
      }
      return to;
    }

    private void verify(Waiting left, int target, int deletions) {
      GraphTable graphs = block.graphs();
      long pairs = (long) probes.copies(left.index) * graphs.copies(target);
      if (!findings.beginPair()) {
        searched += pairs;
        findings.pair(probes, left.index, graphs, target, 0, Outcome.UNBOUNDED);
        return;
      }
      long threshold = rule.threshold(left.shape, block.shape(target));
      verifier.verify(left.graph, block, target, deletions, 0, threshold, budget);
      searched += verifier.searched() ? pairs : 0;
      if (verifier.lower() <= threshold) {
        findings.pair(probes, left.index, graphs, target, verifier.lower(), verifier.upper());
      }
    }

    private void addToFunnel() {
      screen.takeCounts(this::add);
      screen.takeEffort((name, amount) -> effort.merge(name, amount, Long::sum));
      add(COVER, searched);
      searched = 0;
    }

    private void add(String stage, long pairs) {
      funnel.computeIfPresent(stage, (name, before) -> before + pairs);
    }
  }
}
