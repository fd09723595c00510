package io.gedjoin.solve.small;

import static java.lang.Long.numberOfTrailingZeros;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.bound.Lanes;
import io.gedjoin.edit.Costs;
import java.util.Arrays;

/**
 * Depth-first search for the cheapest damage that embeds the left graph in the right one.
 *
 * <p>Each step takes an edge from a mapped vertex to an unmapped one, and either maps its free end
 * to a free neighbour of the image or deletes the edge. When no such edge is left, any vertex seeds
 * a new piece. A step that keeps labels and edges alike changes no bound and costs a few
 * instructions; any other fills in the next {@link State}, so there is little to undo.
 */
final class MaskSearch {
  /** What a partial mapping has cost and is bound to cost. */
  private static final class State {
    long vertexCost;
    int deletions;
    int damagedEdges;

    /** Unmapped left vertices for which no free right vertex has the label. */
    int vertexSurplus;

    /** Left vertices that must still be deleted because the right graph is smaller. */
    int excess;

    /** Summed over mapped vertices: their open edges that their images lack. */
    long anchored;

    /** The edges among unmapped vertices minus the edges among free ones. */
    long innerGap;

    /** The missing parts that no damage has reached. */
    long unhit;

    /** The missing parts at vertices that have added to {@code anchored}. */
    long strained;
  }

  private final DamagePrices prices;
  private final long relabelPrice;
  private final long replacePrice;
  private final MaskGraph left;
  private final MaskGraph right;
  private final Evidence evidence;

  /** Per label: unmapped left vertices minus free right ones. */
  final int[] labelGap = new int[MaskGraph.MAX_VERTICES + 1];

  private final int[] image = new int[MaskGraph.MAX_VERTICES];
  private final int[] source = new int[MaskGraph.MAX_VERTICES];

  /** Per mapped vertex: its open edges minus its image's. */
  private final long[] gap = new long[MaskGraph.MAX_VERTICES];

  /** Per unmapped vertex: the images of the neighbours from which it was cut. */
  private final long[] cutFrom = new long[MaskGraph.MAX_VERTICES];

  private final State[] states = new State[MaskGraph.MAX_VERTICES + MaskGraph.MAX_EDGES + 2];

  /** Per left leaf, the leaves that it could swap with. */
  final long[] twins = new long[MaskGraph.MAX_VERTICES];

  /** The left vertices in the order in which they serve as seeds. */
  final int[] seeds = new int[MaskGraph.MAX_VERTICES];

  private long cutOff;
  private int knownDeletions;
  private long limit;
  private long floor;
  private long nodeLimit;

  /** The vertices of the missing parts. */
  private long suspect;

  long nodes;

  /** The price of the cheapest damage found, or {@code Long.MAX_VALUE}. */
  long best;

  MaskSearch(Costs costs, MaskGraph left, MaskGraph right, Evidence evidence) {
    prices = new DamagePrices(costs);
    relabelPrice = costs.vertexRelabel();
    replacePrice = costs.vertexDelete() + costs.vertexInsert();
    this.left = left;
    this.right = right;
    this.evidence = evidence;
    Arrays.setAll(states, depth -> new State());
  }

  /** Sets up the empty mapping, and returns a lower bound on the price of the damage. */
  long start(int labelCount, int deletions) {
    knownDeletions = deletions;
    State root = states[0];
    root.vertexSurplus = 0;
    for (int label = 0; label <= labelCount; label++) {
      labelGap[label] = Long.bitCount(left.labelled[label]) - Long.bitCount(right.labelled[label]);
      root.vertexSurplus += Math.max(0, labelGap[label]);
    }
    root.excess = Math.max(0, left.size - right.size);
    root.innerGap = left.allEdges - right.allEdges;
    root.unhit = evidence.all;
    suspect = 0;
    for (long parts = evidence.all; parts != 0; parts &= parts - 1) {
      suspect |= evidence.vertices[numberOfTrailingZeros(parts)];
    }
    best = Long.MAX_VALUE;
    return bound(root, Long.MAX_VALUE);
  }

  int vertexSurplus() {
    return states[0].vertexSurplus;
  }

  /**
   * Looks for the cheapest damage of at most {@code most}, and stops at one that costs {@code
   * least}. Returns false if the node count passed {@code lastNode} first.
   */
  boolean run(long least, long most, long lastNode) {
    floor = least;
    limit = most;
    nodeLimit = lastNode;
    extend(0, left.vertices(), right.vertices(), 0);
    return nodes <= lastNode;
  }

  /** May return early with any value above {@code enough}. */
  private long bound(State state, long enough) {
    long lacking = state.anchored + Lanes.positive(state.innerGap);
    int deletions = Math.max(knownDeletions, state.deletions + MaskGraph.total(lacking));
    int edges = Math.max(deletions, state.damagedEdges + MaskGraph.byLabel(lacking));
    int vertices = state.vertexSurplus - state.excess;
    long price = state.vertexCost + prices.of(vertices, edges, deletions);
    if (price > enough || state.unhit == 0) {
      return price;
    }
    int needed = evidence.leastDamage(state.unhit);
    if (state.anchored != 0) {
      int elsewhere = evidence.leastDamage(state.unhit & ~state.strained);
      needed = Math.max(needed, MaskGraph.byLabel(state.anchored) + elsewhere);
    }
    int unpaid = needed - vertices - (edges - state.damagedEdges);
    return price + Math.max(0, unpaid) * prices.cheapest();
  }

  private void extend(int depth, long unmapped, long free, long frontier) {
    if (frontier == 0) {
      if (unmapped == 0) {
        State state = states[depth];
        best = state.vertexCost + prices.of(0, state.damagedEdges, state.deletions);
        limit = best > floor ? best - 1 : -1;
      } else {
        seed(depth, unmapped, free);
      }
      return;
    }
    // Where damage is certain the search branches anyway, and it fails there soonest.
    long first = frontier & suspect;
    int w = numberOfTrailingZeros(first != 0 ? first : frontier);
    long bit = 1L << w;
    long mappedNeighbors = left.neighbors[w] & ~unmapped;
    int u = numberOfTrailingZeros(mappedNeighbors);
    // Of twin leaves, those that keep their edge come first.
    long choices = (twins[w] & cutOff) != 0 ? 0 : right.neighbors[image[u]] & free;
    long alike = choices & right.labelled[left.label[w]];
    tryAll(depth, w, alike, unmapped, free, frontier);
    tryAll(depth, w, choices & ~alike, unmapped, free, frontier);
    if (limit >= 0) {
      boolean stillReached = mappedNeighbors != 1L << u;
      cut(depth, u, w, unmapped, free, stillReached ? frontier : frontier & ~bit);
    }
  }

  private void seed(int depth, long unmapped, long free) {
    int rank = 0;
    while ((unmapped >>> seeds[rank] & 1) == 0) {
      rank++;
    }
    int w = seeds[rank];
    long alike = free & right.labelled[left.label[w]];
    tryAll(depth, w, alike, unmapped, free, 0);
    tryAll(depth, w, free & ~alike, unmapped, free, 0);
    if (limit >= 0 && (states[depth].excess > 0 || replacePrice < relabelPrice)) {
      delete(depth, w, unmapped, free);
    }
  }

  private void tryAll(int depth, int w, long choices, long unmapped, long free, long frontier) {
    if (choices == 0) {
      return;
    }
    int previous = -1;
    for (long rest = choices; rest != 0 && limit >= 0; rest &= rest - 1) {
      int x = numberOfTrailingZeros(rest);
      if (previous < 0 || !right.areTwins(previous, x)) {
        map(depth, w, x, unmapped, free, frontier);
      }
      previous = x;
    }
  }

  private void map(int depth, int w, int x, long unmapped, long free, long frontier) {
    long around = left.neighbors[w] & ~unmapped;
    long aroundImage = right.neighbors[x] & ~free;
    if ((aroundImage & cutFrom[w]) != 0) {
      return; // the branch that kept that edge covers this mapping
    }
    long ownGap = left.fan[w] - right.fan[x];
    long differing = 0;
    long inserted = aroundImage;
    for (long rest = around; rest != 0; rest &= rest - 1) {
      int u = numberOfTrailingZeros(rest);
      int y = image[u];
      if ((inserted >>> y & 1) != 0 && left.edgeLabel(w, u) == right.edgeLabel(x, y)) {
        inserted &= ~(1L << y);
      } else {
        differing |= 1L << u;
      }
    }
    if (++nodes > nodeLimit) {
      limit = -1;
    } else if ((ownGap | differing | inserted | left.label[w] ^ right.label[x]) == 0) {
      descend(depth, w, x, 0, unmapped, free, frontier);
    } else {
      mapUnlike(depth, w, x, differing, inserted, unmapped, free, frontier);
    }
  }

  private void descend(
      int depth, int w, int x, long ownGap, long unmapped, long free, long frontier) {
    image[w] = x;
    source[x] = w;
    gap[w] = ownGap;
    long rest = unmapped & ~(1L << w);
    extend(depth, rest, free & ~(1L << x), (frontier | left.neighbors[w]) & rest);
  }

  /**
   * Maps w to x where that changes a bound.
   *
   * @param differing the mapped neighbours of w whose edge is deleted or relabelled
   * @param unmatched the neighbours of x, among the images, whose edge is inserted or relabelled
   */
  private void mapUnlike(
      int depth,
      int w,
      int x,
      long differing,
      long unmatched,
      long unmapped,
      long free,
      long frontier) {
    State next = copy(depth);
    int from = left.label[w];
    int to = right.label[x];
    if (from != to) {
      next.vertexCost += relabelPrice;
      next.vertexSurplus += (labelGap[to] >= 0 ? 1 : 0) - (labelGap[from] > 0 ? 1 : 0);
      next.unhit &= ~evidence.at[w];
    }
    long ownGap = left.fan[w] - right.fan[x];
    long touched = differing;
    for (long rest = unmatched; rest != 0; rest &= rest - 1) {
      touched |= 1L << source[numberOfTrailingZeros(rest)];
    }
    for (long rest = touched; rest != 0; rest &= rest - 1) {
      int u = numberOfTrailingZeros(rest);
      long change = edgeDifference(w, x, u);
      ownGap -= change;
      reanchor(next, u, gap[u], gap[u] - change);
      if ((differing >>> u & 1) != 0) {
        next.damagedEdges++;
        next.deletions += (int) (~unmatched >>> image[u] & 1);
        next.unhit &= ~(evidence.at[w] & evidence.at[u]);
      }
    }
    next.innerGap -= ownGap;
    reanchor(next, w, 0, ownGap);
    if (bound(next, limit) > limit) {
      return;
    }
    shift(w, x, touched, 1);
    descend(depth + 1, w, x, ownGap, unmapped, free, frontier);
    shift(w, x, touched, -1);
  }

  /** The edge from w to the mapped vertex u, minus the edge between their images. */
  private long edgeDifference(int w, int x, int u) {
    int y = image[u];
    return (MaskGraph.edge(left.edgeLabel(w, u)) & -(left.neighbors[w] >>> u & 1))
        - (MaskGraph.edge(right.edgeLabel(x, y)) & -(right.neighbors[x] >>> y & 1));
  }

  private void reanchor(State state, int vertex, long before, long after) {
    long lacking = Lanes.positive(after);
    state.anchored += lacking - Lanes.positive(before);
    state.strained |= lacking == 0 ? 0 : evidence.at[vertex];
  }

  private void shift(int w, int x, long touched, int sign) {
    labelGap[left.label[w]] -= sign;
    labelGap[right.label[x]] += sign;
    for (long rest = touched; rest != 0; rest &= rest - 1) {
      int u = numberOfTrailingZeros(rest);
      gap[u] -= sign * edgeDifference(w, x, u);
    }
  }

  /** Deletes the edge from the mapped vertex u to the unmapped w. */
  private void cut(int depth, int u, int w, long unmapped, long free, long frontier) {
    State next = copy(depth);
    long edge = MaskGraph.edge(left.edgeLabel(u, w));
    next.deletions++;
    next.damagedEdges++;
    next.unhit &= ~(evidence.at[u] & evidence.at[w]);
    reanchor(next, u, gap[u], gap[u] - edge);
    if (bound(next, limit) > limit) {
      return;
    }
    long cutBefore = cutOff;
    cutOff |= 1L << w;
    gap[u] -= edge;
    cutFrom[w] ^= 1L << image[u];
    toggleEdge(w, u, -edge);
    extend(depth + 1, unmapped, free, frontier);
    toggleEdge(w, u, edge);
    cutFrom[w] ^= 1L << image[u];
    gap[u] += edge;
    cutOff = cutBefore;
  }

  /** Deletes a seed with its remaining edges, which all lead to unmapped vertices. */
  private void delete(int depth, int w, long unmapped, long free) {
    State next = copy(depth);
    int label = left.label[w];
    int degree = MaskGraph.total(left.fan[w]);
    if (next.excess > 0) {
      next.excess--;
    } else {
      next.vertexCost += replacePrice;
    }
    next.vertexSurplus -= labelGap[label] > 0 ? 1 : 0;
    next.deletions += degree;
    next.damagedEdges += degree;
    next.innerGap -= left.fan[w];
    next.unhit &= ~evidence.at[w];
    nodes++;
    if (bound(next, limit) > limit) {
      return;
    }
    labelGap[label]--;
    for (long rest = left.neighbors[w]; rest != 0; rest &= rest - 1) {
      int u = numberOfTrailingZeros(rest);
      toggleEdge(u, w, -MaskGraph.edge(left.edgeLabel(u, w)));
    }
    extend(depth + 1, unmapped & ~(1L << w), free, 0);
    for (long rest = left.neighbors[w]; rest != 0; rest &= rest - 1) {
      int u = numberOfTrailingZeros(rest);
      toggleEdge(u, w, MaskGraph.edge(left.edgeLabel(u, w)));
    }
    labelGap[label]++;
  }

  /** Takes an edge from an unmapped vertex's view of the left graph, or gives it back. */
  private void toggleEdge(int vertex, int neighbor, long change) {
    left.neighbors[vertex] ^= 1L << neighbor;
    left.fan[vertex] += change;
  }

  private State copy(int depth) {
    State state = states[depth];
    State next = states[depth + 1];
    next.vertexCost = state.vertexCost;
    next.deletions = state.deletions;
    next.damagedEdges = state.damagedEdges;
    next.vertexSurplus = state.vertexSurplus;
    next.excess = state.excess;
    next.anchored = state.anchored;
    next.innerGap = state.innerGap;
    next.unhit = state.unhit;
    next.strained = state.strained;
    return next;
  }
}
