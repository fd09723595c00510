package io.gedjoin.join;

import io.gedjoin.block.Block;
import io.gedjoin.block.Probe;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Verifier;
import io.gedjoin.solve.small.SmallVerifier;
import io.gedjoin.solve.sparse.SparseSolver;

/**
 * Verifies candidates where they were found, within the first round's budget. By default the pair
 * picks the verifier, so a few large or odd graphs do not take the others off the tuned one.
 */
final class FirstRound {
  private final long threshold;
  private final Budget budget;
  private final boolean automatic;
  private final Probe probe;
  private final SmallVerifier small;
  private final Verifier general;
  private boolean probeIsSmall;
  private boolean probeIsLoaded;

  /** What the last call proved. */
  long lower;

  long upper;

  /** Whether the last call had to search, for want of a proof from the missing parts. */
  boolean searched;

  FirstRound(JoinSettings settings, Probe probe) {
    this.probe = probe;
    threshold = settings.threshold();
    budget = Rounds.of(settings.budget()).get(0);
    automatic = settings.algorithm() == Algorithm.AUTO;
    small = new SmallVerifier(settings.costs());
    general =
        automatic
            ? new SparseSolver(settings.costs())
            : Solvers.verifier(settings.algorithm(), settings.costs());
  }

  void nextProbe() {
    probeIsSmall = automatic && SmallVerifier.serves(probe.graph());
    probeIsLoaded = false;
  }

  /** The reader is over the block's graph bytes. */
  void verify(Block block, ByteReader graphs, int target, int deletions) {
    if (!probeIsSmall || !block.isSmall(target)) {
      Outcome outcome =
          general.verify(probe.graph(), block.graphs().graph(target), threshold, budget);
      lower = outcome.lower();
      upper = outcome.upper();
      searched = true;
      return;
    }
    if (!probeIsLoaded) {
      small.setLeft(probe.graph());
      probeIsLoaded = true;
    }
    graphs.moveTo(block.graphs().firstGraphByte()[target]);
    searched = small.setRight(graphs, threshold, deletions, probe.missing(), probe.missingCount());
    if (searched) {
      small.search(budget.nodes());
    }
    lower = small.lower();
    upper = small.upper();
  }

  long nodes() {
    return small.nodes() + general.nodes();
  }
}
