package io.gedjoin.join;

import io.gedjoin.block.Block;
import io.gedjoin.block.Probe;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.small.LeftGraph;
import io.gedjoin.solve.small.SmallVerifier;
import io.gedjoin.solve.sparse.SparseSolver;
import org.jspecify.annotations.Nullable;

/**
 * Verifies a probe's candidates where a screen found them. By default the pair picks the verifier,
 * so a few large or odd graphs do not take the others off the tuned one. Not thread-safe.
 */
public final class CandidateVerifier {
  /** A probe's graph, with its form for the tuned verifier if that takes it. */
  record Prepared(Graph graph, @Nullable LeftGraph small) {}

  private final JoinSettings settings;

  /** Under prices by label the tuned verifier knows only the least ones, and so only rules out. */
  private final boolean priced;

  private final Probe probe;
  private final SmallVerifier small;
  private final Verifier general;
  private @Nullable Prepared current;

  /** Where the tuned verifier's right graph came from. */
  private byte[] rightBytes = {};

  private int rightOffset;
  private int expected;
  private long lower;
  private long upper;
  private boolean searched;

  /** Of the settings, only the costs and the algorithm count. */
  public CandidateVerifier(JoinSettings settings, Probe probe) {
    this.probe = probe;
    this.settings = settings;
    priced = settings.costs().dependOnLabels();
    small = new SmallVerifier(settings.costs().least());
    general =
        settings.algorithm().isAuto() && !priced
            ? new SparseSolver(settings.costs())
            : Solvers.verifier(settings.algorithm(), settings.costs());
  }

  /**
   * Finds the distance from the probe's current graph to a target, or proves it above the limit.
   *
   * @param deletions the fewest edges that the pair deletes, as its screen said; 0 is always right
   * @param floor a distance that the pair is known to have at least
   */
  public void verify(
      Block block, int target, int deletions, long floor, long limit, Budget budget) {
    verify(prepareProbe(), block, target, deletions, floor, limit, budget);
  }

  /** The probe's current graph, to be verified later. */
  @SuppressWarnings("ReferenceEquality") // Graphs are immutable, so this one is still prepared.
  Prepared prepareProbe() {
    Graph graph = probe.graph();
    if (current == null || current.graph != graph) {
      current = new Prepared(graph, settings.getsTreeBound(graph) ? small.prepare(graph) : null);
    }
    return current;
  }

  /** Says how many calls in a row will have the next target. */
  void expect(int pairs) {
    expected = pairs;
  }

  /** Calls that follow each other with one target share the work on it. */
  void verify(
      Prepared left,
      Block block,
      int target,
      int deletions,
      long floor,
      long limit,
      Budget budget) {
    LeftGraph tuned = block.isSmall(target) ? left.small : null;
    if (tuned != null) {
      small.setLeft(tuned);
      verifySmall(block, target, deletions, priced ? 0 : floor, limit, budget);
    }
    if (tuned == null || (priced && lower <= limit)) {
      Outcome outcome = general.verify(left.graph, block.graphs().graph(target), limit, budget);
      lower = Math.max(floor, outcome.lower());
      upper = outcome.upper();
      searched = true;
    } else if (priced) {
      upper = Outcome.UNBOUNDED;
    }
  }

  private void verifySmall(
      Block block, int target, int deletions, long floor, long limit, Budget budget) {
    byte[] bytes = block.graphs().graphBytes();
    int offset = block.graphs().firstGraphByte()[target];
    if (bytes != rightBytes || offset != rightOffset) {
      rightBytes = bytes;
      rightOffset = offset;
      small.setRight(new ByteReader(bytes, offset), expected);
    }
    searched = small.bound(limit, deletions);
    if (searched) {
      small.startAt(floor);
      small.search(budget.nodes());
    }
    lower = small.lower();
    upper = small.upper();
  }

  /** The lower bound that the last call proved. */
  public long lower() {
    return lower;
  }

  public long upper() {
    return upper;
  }

  /** Whether the last call had to search. */
  boolean searched() {
    return searched;
  }

  /** The search nodes of all calls so far. */
  public long nodes() {
    return small.nodes() + general.nodes();
  }
}
