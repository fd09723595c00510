package io.gedjoin.nearest;

import io.gedjoin.block.Block;
import io.gedjoin.block.GraphTable;
import io.gedjoin.block.LabelLayout;
import io.gedjoin.block.Probe;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.join.BlockJoin;
import io.gedjoin.join.CandidateVerifier;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.solve.Budget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Verifies the current query against one graph, from whichever of the two the tuned search is
 * quicker. That differs severalfold. Not thread-safe.
 *
 * <p>The search maps each vertex of the graph that it starts from, so from the larger one it must
 * also guess which to delete. Sizes tell little else, so a pair with a large budget is first
 * <em>rehearsed</em> both ways under a lower limit, which takes a thirtieth of the nodes.
 */
final class TwoWayVerifier {
  /** Most pairs end sooner than a search from their other graph is set up. */
  private static final long NODES_BEFORE_TURNING = 50;

  /** And most of those that start from their smaller graph end sooner than a rehearsal. */
  private static final long NODES_BEFORE_REHEARSING = 200;

  private static final long REHEARSED_FROM_NODES = 10_000;
  private static final int REHEARSAL_EDITS = 2;

  /** A pair whose rehearsals both outlast this part of its budget would outlast the whole. */
  private static final int REHEARSAL_SHARE = 25;

  private final LabelLayout layout;
  private final long unit;
  private final Probe query;
  private final Probe other;
  private final CandidateVerifier forward;
  private final CandidateVerifier backward;
  private @Nullable Graph prepared;
  private @Nullable Block ofQuery;

  TwoWayVerifier(JoinSettings settings, LabelLayout layout, Probe query, long unit) {
    this.layout = layout;
    this.query = query;
    this.unit = unit;
    other = new Probe(layout);
    forward = new CandidateVerifier(settings, query);
    backward = new CandidateVerifier(settings.reversed(), other);
  }

  /** From the query alone, which suits any pair. Returns the nodes that it took. */
  long forward(Block block, Candidate pair, long limit, Budget budget) {
    long before = forward.nodes();
    forward.verify(block, pair.index, pair.deletions, pair.lower, pair.sought(limit), budget);
    pair.narrow(forward.lower(), forward.upper());
    return forward.nodes() - before;
  }

  /** For a pair that the tuned verifier takes. */
  void eitherWay(Block block, Candidate pair, long limit, Budget budget) {
    boolean turns = block.shape(pair.index).items() < query.shape().items();
    boolean rehearses = budget.nodes() >= REHEARSED_FROM_NODES;
    long first =
        turns ? NODES_BEFORE_TURNING : rehearses ? NODES_BEFORE_REHEARSING : budget.nodes();
    forward(block, pair, limit, budget.atMost(first));
    if (!pair.isOpenAt(limit) || first >= budget.nodes()) {
      return;
    }
    other.set(block.graphs().graph(pair.index), 1);
    Budget left = budget.minus(first);
    long lowered = limit - REHEARSAL_EDITS * unit;
    if (rehearses && pair.isOpenAt(lowered)) {
      long floor = pair.lower;
      Budget trial = new Budget(budget.nodes() / REHEARSAL_SHARE);
      long ahead = forward(block, pair, lowered, trial);
      long back = backward(pair, floor, lowered, trial.atMost(ahead + 1));
      if (Math.min(ahead, back) >= trial.nodes()) {
        return;
      }
      turns = back == ahead ? turns : back < ahead;
      left = left.minus(ahead + back);
    }
    if (pair.isOpenAt(limit) && turns) {
      backward(pair, pair.lower, limit, left);
    } else if (pair.isOpenAt(limit)) {
      forward(block, pair, limit, left);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Graphs are immutable, so this one is still prepared.
  private long backward(Candidate pair, long floor, long limit, Budget budget) {
    if (query.graph() != prepared || ofQuery == null) {
      prepared = query.graph();
      GraphTable.Builder table = new GraphTable.Builder();
      table.add(GraphCodec.toBytes(prepared), List.of());
      ofQuery = BlockJoin.prepare(table.build(), layout);
    }
    long before = backward.nodes();
    backward.verify(ofQuery, 0, 0, floor, pair.sought(limit), budget);
    pair.narrow(backward.lower(), backward.upper());
    return backward.nodes() - before;
  }

  long nodes() {
    return forward.nodes() + backward.nodes();
  }
}
