package io.gedjoin.nearest;

import io.gedjoin.block.Block;
import io.gedjoin.block.Cell;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.PairScreen;
import io.gedjoin.block.Probe;
import io.gedjoin.block.Shape;
import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.edit.VertexMapping;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.join.Solvers;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.auto.AutoSolver;
import io.gedjoin.solve.small.SmallVerifier;
import java.util.Arrays;
import java.util.List;

/** All that can be done to the pair of the current query and one graph. Not thread-safe. */
final class PairWork {
  /** What the work on a pair counts for beside its search, so that many easy pairs end too. */
  private static final long NODES_PER_PAIR = 20;

  /** Takes a graph with its label bound. */
  interface Bounded {
    void accept(int block, int index, long bound);
  }

  final Probe probe;

  /** What a usual edit costs. */
  final long unit;

  private final Shard shard;
  private final JoinSettings settings;
  private final DamagePrices prices;
  private final PairScreen screen;
  private final TwoWayVerifier quick;
  private final Verifier thorough;
  private final PathFinder paths;

  private boolean queryIsSmall;
  private long pairs;

  PairWork(Shard shard, JoinSettings settings) {
    this.shard = shard;
    this.settings = settings;
    probe = new Probe(shard.layout);
    unit = usualEdit(settings.costs());
    prices = new DamagePrices(settings.costs());
    screen = new PairScreen(prices, settings::getsTreeBound);
    quick = new TwoWayVerifier(settings, shard.layout, probe, unit);
    thorough = Solvers.verifier(settings.algorithm(), settings.costs());
    paths = new PathFinder(settings.costs());
  }

  /** The cheapest damage, unless that is so cheap that steps of it would get nowhere. */
  static long usualEdit(Costs costs) {
    long all =
        costs.vertexChange()
            + costs.vertexDelete()
            + costs.vertexInsert()
            + costs.edgeChange()
            + costs.edgeDelete()
            + costs.edgeInsert();
    return Math.max(1, Math.max(new DamagePrices(costs).cheapest(), all / 12));
  }

  void setQuery(Graph query) {
    probe.set(query, 1);
    queryIsSmall = SmallVerifier.serves(query);
  }

  /** The search nodes of all queries so far. */
  long nodes() {
    return quick.nodes() + thorough.nodes() + NODES_PER_PAIR * pairs;
  }

  /** Whether the number of vertices alone allows a band's graphs within a limit. */
  boolean mayReach(Band band, long limit) {
    return prices.ofSizes(band.vertices - probe.shape().vertices(), 0) <= limit;
  }

  /** Whether any of a band's shapes does. */
  boolean mayReachCell(Band band, long limit) {
    return mayReach(band, limit)
        && band.cells.stream().anyMatch(cell -> mayReach(cell.shape(), limit));
  }

  private boolean mayReach(Shape shape, long limit) {
    return PairScreen.sizeBound(prices, probe.shape(), shape) <= Math.min(limit, threshold(shape));
  }

  private long threshold(Shape shape) {
    return settings.relative().between(probe.shape().items(), shape.items());
  }

  /** Reports the graphs with a copy that their label counts allow within a limit. */
  void forEachWithin(long limit, Bounded action) {
    for (Band band : shard.bands) {
      if (!mayReachCell(band, limit)) {
        continue;
      }
      Block block = shard.block(band.block);
      for (Cell cell : band.cells) {
        int end = mayReach(cell.shape(), limit) ? cell.to() : 0;
        for (int index = cell.from(); index < end; index++) {
          long bound = screen.labelBound(probe, block, cell.shape(), index);
          if (bound <= limit && block.graphs().copies(index) > 0) {
            action.accept(band.block, index, bound);
          }
        }
      }
    }
  }

  /** A graph with a copy, of which nothing is known yet but the bound from its labels. */
  Candidate candidate(int block, int index) {
    Block graphs = shard.block(block);
    Shape shape = graphs.shape(index);
    Candidate candidate =
        new Candidate(block, index, graphs.graphs().firstId(index), threshold(shape));
    candidate.lower =
        settings.filters().tuned() ? screen.labelBound(probe, graphs, shape, index) : 0;
    // A graph meets itself in a neighbour graph, which must not depend on any budget.
    if (candidate.lower == 0
        && shape.equals(probe.shape())
        && Arrays.equals(GraphCodec.toBytes(probe.graph()), encoded(candidate))) {
      candidate.upper = 0;
    }
    return candidate;
  }

  /**
   * Whether the query must verify the pair, which it need not if the other end does. It notes what
   * the other end wants.
   */
  boolean owns(Candidate pair, SearchPlan plan, Partners partners) {
    long address = shard.addressOf(pair.block, pair.index);
    SearchPlan other = partners.plans().apply(address);
    if (other == null || address == partners.address()) {
      return true;
    }
    byte[] ownId = partners.ids().get(0);
    long theirs = other.reach(partners.address(), ownId);
    pair.partnerReach = Math.min(pair.threshold, theirs);
    pair.partnerCut = Math.min(pair.threshold, other.goal().limitFor(ownId));
    int order = Long.compare(plan.reach(address, pair.id), theirs);
    return order != 0 ? order > 0 : Arrays.compareUnsigned(ownId, pair.id) < 0;
  }

  /** Tells the other end of a pair that the query owns, unless it is too far for that end. */
  void tell(Candidate pair, Partners partners) {
    if (pair.lower <= pair.partnerReach || pair.upper <= pair.partnerCut) {
      bound(pair);
      List<Hit> hits = partners.ids().stream().map(id -> pair.hitOf(id, Hit.NO_GRAPH)).toList();
      partners.outbox().send(shard.addressOf(pair.block, pair.index), hits);
    }
  }

  /** By the screens and the verifier that suit near pairs. */
  void verifyQuickly(Candidate pair, long limit, Budget budget) {
    long sought = pair.sought(limit);
    Block block = shard.block(pair.block);
    long before = nodes();
    pairs++;
    int deletions =
        settings.filters().tuned()
            ? screen.screen(probe, block, pair.index, sought)
            : pair.deletions;
    if (deletions == PairScreen.TOO_FAR) {
      pair.narrow(sought + 1, Outcome.UNBOUNDED);
      return;
    }
    long start = System.nanoTime();
    pair.deletions = Math.max(deletions, pair.deletions);
    if (isTuned(pair)) {
      quick.eitherWay(block, pair, sought, left(pair, budget));
    } else {
      quick.forward(block, pair, sought, left(pair, budget));
    }
    pair.spent += nodes() - before - NODES_PER_PAIR;
    pair.nanos += System.nanoTime() - start;
  }

  /** Whether {@link #verifyQuickly} uses the tuned verifier. */
  boolean isTuned(Candidate pair) {
    return settings.algorithm().isAuto()
        && !settings.costs().dependOnLabels()
        && queryIsSmall
        && shard.block(pair.block).isSmall(pair.index);
  }

  /** By the solver that suits any pair, for one that {@link #verifyQuickly} left open. */
  void verifyThoroughly(Candidate pair, long limit, Budget budget) {
    long before = nodes();
    long start = System.nanoTime();
    long sought = pair.sought(limit);
    Outcome outcome =
        isTuned(pair) && thorough instanceof AutoSolver auto
            ? auto.verifyDistant(probe.graph(), graph(pair), sought, left(pair, budget))
            : thorough.verify(probe.graph(), graph(pair), sought, left(pair, budget));
    pair.narrow(outcome.lower(), outcome.upper());
    pair.spent += nodes() - before;
    pair.nanos += System.nanoTime() - start;
  }

  private Budget left(Candidate pair, Budget budget) {
    return budget.atMost(settings.budget().minus(pair.spent).nodes());
  }

  /** Looks for a cheaper edit path within a limit. */
  void findPath(Candidate pair, long limit, int attempts) {
    GraphTable graphs = shard.block(pair.block).graphs();
    Solution path =
        paths.find(
            probe.graph(),
            graphs.graphBytes(),
            graphs.firstGraphByte()[pair.index],
            attempts,
            pair.lower,
            pair.sought(limit),
            settings.budget());
    if (path != null) {
      pair.narrow(path.lower(), path.upper());
    }
  }

  /** Failing any other upper bound, takes the price of mapping each vertex to its own number. */
  void bound(Candidate pair) {
    if (pair.upper == Outcome.UNBOUNDED) {
      Graph target = graph(pair);
      int[] image = new int[probe.graph().vertexCount()];
      Arrays.setAll(image, v -> v < target.vertexCount() ? v : VertexMapping.DELETED);
      pair.upper = new VertexMapping(image).cost(probe.graph(), target, settings.costs());
    }
  }

  byte[] encoded(Candidate pair) {
    GraphTable graphs = shard.block(pair.block).graphs();
    int[] starts = graphs.firstGraphByte();
    return Arrays.copyOfRange(graphs.graphBytes(), starts[pair.index], starts[pair.index + 1]);
  }

  private Graph graph(Candidate pair) {
    return shard.block(pair.block).graphs().graph(pair.index);
  }
}
