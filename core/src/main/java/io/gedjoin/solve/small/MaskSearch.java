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
 *
 * <p>Two bounds prune. One counts the labels that are left. The other adds to the damage so far the
 * {@link TreeBound} of each <em>intact</em> subtree, in which no vertex is mapped and no edge
 * deleted; {@code ahead} is that sum, in points. Steps follow the forest, to keep subtrees intact.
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

    /** The price of the damage so far. */
    long paid;

    /** What the labels that are left say that a whole mapping costs at least. */
    long labelBound;
  }

  private static final int NODES_PER_CHECK = 1 << 14;

  /** More images than this, as a seed has, are sifted all at once before any is tried. */
  private static final int FEW_CHOICES = 4;

  private final DamagePrices prices;
  private final long relabelPrice;
  private final long replacePrice;

  private final MaskGraph right;

  private final SlotGraph rightSlots;
  private final TreeBound tree;

  /** Per label: unmapped left vertices minus free right ones. */
  private final int[] labelGap = new int[MaskGraph.MAX_VERTICES + 1];

  private final int[] image = new int[MaskGraph.MAX_VERTICES];
  private final int[] source = new int[MaskGraph.MAX_VERTICES];

  /** Per mapped vertex: its open edges minus its image's. */
  private final long[] gap = new long[MaskGraph.MAX_VERTICES];

  /** Per unmapped vertex: the images of the neighbours from which it was cut. */
  private final long[] cutFrom = new long[MaskGraph.MAX_VERTICES];

  private final State[] states = new State[MaskGraph.MAX_VERTICES + MaskGraph.MAX_EDGES + 2];

  /**
   * Per intact vertex: the {@link TreeBound#surcharges surcharge} under its parent's image, if it
   * has one.
   */
  private final int[] surcharge = new int[MaskGraph.MAX_VERTICES];

  /** The right graph's slots at the images. */
  private final long[] taken = new long[SlotGraph.MOST_WORDS];

  private MaskGraph left;
  private SpanningForest forest;
  private long[] twins = {};
  private long intact;
  private long cutOff;
  private int knownDeletions;
  private long limit;
  private long floor;
  private long nodeLimit;
  private long nextCheck;

  long nodes;

  /** The price of the cheapest damage found, or {@code Long.MAX_VALUE}. */
  long best;

  MaskSearch(Costs costs, LeftGraph first, MaskGraph right, SlotGraph rightSlots, TreeBound tree) {
    prices = new DamagePrices(costs);
    relabelPrice = costs.vertexRelabel();
    replacePrice = costs.vertexDelete() + costs.vertexInsert();
    left = first.masks;
    this.right = right;
    forest = first.forest;
    this.rightSlots = rightSlots;
    this.tree = tree;
    Arrays.setAll(states, depth -> new State());
  }

  /** Sets up the empty mapping, and returns a lower bound on the price of the damage. */
  long start(LeftGraph graph, int deletions) {
    left = graph.masks;
    forest = graph.forest;
    twins = graph.twins;
    knownDeletions = deletions;
    State root = states[0];
    root.vertexSurplus = 0;
    for (int label = 0; label <= graph.vertexLabelCount(); label++) {
      labelGap[label] = Long.bitCount(left.labelled[label]) - Long.bitCount(right.labelled[label]);
      root.vertexSurplus += Math.max(0, labelGap[label]);
    }
    root.excess = Math.max(0, left.size - right.size);
    root.innerGap = left.allEdges - right.allEdges;
    best = Long.MAX_VALUE;
    root.labelBound = labelBound(root);
    return root.labelBound;
  }

  /**
   * Looks for the cheapest damage of at most {@code most}, and stops at one that costs {@code
   * least}. Returns false if the node count passed {@code lastNode} first.
   */
  boolean run(int points, long least, long most, long lastNode) {
    floor = least;
    limit = most;
    nodeLimit = lastNode;
    nextCheck = Math.min(lastNode, nodes + NODES_PER_CHECK);
    intact = left.vertices();
    Arrays.fill(surcharge, 0, left.size, 0);
    extend(0, left.vertices(), right.vertices(), 0, points);
    return nodes <= nodeLimit;
  }

  /** An interrupt ends the search as if its budget had. */
  private boolean mustStop() {
    if (Thread.currentThread().isInterrupted()) {
      nodeLimit = Math.min(nodeLimit, nodes - 1);
    }
    nextCheck = Math.min(nodeLimit, nodes + NODES_PER_CHECK);
    return nodes > nodeLimit;
  }

  private long labelBound(State state) {
    long lacking = state.anchored + Lanes.positive(state.innerGap);
    int deletions = Math.max(knownDeletions, state.deletions + MaskGraph.total(lacking));
    int edges = Math.max(deletions, state.damagedEdges + MaskGraph.byLabel(lacking));
    return state.vertexCost + prices.of(state.vertexSurplus - state.excess, edges, deletions);
  }

  /** Prices a new state, and says whether both bounds leave it within the limit. */
  private boolean isAffordable(State state, int ahead) {
    state.paid = state.vertexCost + prices.of(0, state.damagedEdges, state.deletions);
    state.labelBound = labelBound(state);
    return Math.max(state.paid + prices.ofPoints(ahead), state.labelBound) <= limit;
  }

  /** What those of the vertices that are intact add to {@code ahead}. */
  private int pointsOf(long vertices) {
    int points = 0;
    for (long rest = vertices & intact; rest != 0; rest &= rest - 1) {
      int v = numberOfTrailingZeros(rest);
      points += tree.points(v) + surcharge[v];
    }
    return points;
  }

  /**
   * Takes all steps for the next vertex. The usual one is written out here, so that it is one call:
   * a deeper stack outruns the processor's memory of where calls return to.
   */
  private void extend(int depth, long unmapped, long free, long frontier, int ahead) {
    if (unmapped == 0) {
      best = states[depth].paid;
      limit = best > floor ? best - 1 : -1;
      return;
    }
    int w = numberOfTrailingZeros(frontier != 0 ? frontier : unmapped);
    long around = left.neighbors[w] & ~unmapped;
    int u = 63 - Long.numberOfLeadingZeros(around);
    long choices = free;
    if (frontier != 0) {
      // Of twin leaves, those that keep their edge come first.
      choices &= (twins[w] & cutOff) != 0 ? 0 : right.neighbors[image[u]];
    }
    long intactBefore = intact;
    int others = ahead - pointsOf(forest.lineage[w]);
    intact &= ~forest.lineage[w];
    long children = forest.children[w] & intact;
    long later = unmapped & ~(1L << w);
    long paid = states[depth].paid;
    long unlike = choices & ~right.labelled[left.label[w]];
    long rest = sifted(choices ^ unlike, children, paid, others);
    for (int previous = -1; ; ) {
      if (rest == 0) { // the images with another label come second
        paid += relabelPrice;
        if (unlike == 0 || paid + prices.ofPoints(others) > limit) {
          break;
        }
        rest = sifted(affordableLabels(states[depth], w, unlike), children, paid, others);
        unlike = 0;
        continue;
      }
      int x = numberOfTrailingZeros(rest);
      rest &= rest - 1;
      int next = others + tree.surcharges(children, x, taken, surcharge);
      if (++nodes > nextCheck && mustStop()) {
        limit = -1;
      } else if (paid + prices.ofPoints(next) <= limit
          && (previous < 0 || !right.areTwins(previous, x))) {
        if (isPlainStep(w, x, around, free)) {
          place(w, x, 0);
          extend(depth, later, free & ~(1L << x), (frontier | left.neighbors[w]) & later, next);
          rightSlots.toggleSlots(x, taken);
        } else {
          map(depth, w, x, unmapped, free, frontier, next);
        }
      }
      if (limit < 0) {
        return; // the run is over, and the next one starts afresh
      }
      previous = x;
    }
    for (; children != 0; children &= children - 1) {
      surcharge[numberOfTrailingZeros(children)] = 0;
    }
    if (frontier == 0) {
      if (states[depth].excess > 0 || replacePrice < relabelPrice) {
        delete(depth, w, unmapped, free, others);
      }
    } else {
      long reached = around != 1L << u ? frontier : frontier & ~(1L << w);
      if (u == forest.parent[w] && (intactBefore >>> w & 1) != 0) {
        // The subtree stays intact, and may now lie anywhere.
        int saved = surcharge[w];
        intact = intactBefore;
        surcharge[w] = 0;
        cut(depth, u, w, unmapped, free, reached, ahead - saved);
        surcharge[w] = saved;
      } else {
        cut(depth, u, w, unmapped, free, reached, others);
      }
    }
    intact = intactBefore;
  }

  private long sifted(long choices, long children, long paid, int others) {
    if (Long.bitCount(choices) <= FEW_CHOICES) {
      return choices;
    }
    int spare = prices.affordablePoints(limit - paid) - others;
    return counted(choices, choices & tree.hostsOf(children, spare));
  }

  /** Whether both have one mapped neighbour, and are alike in all that the bounds count. */
  private boolean isPlainStep(int w, int x, long around, long free) {
    long aroundImage = right.neighbors[x] & ~free;
    long unlike = left.fan[w] ^ right.fan[x] | left.label[w] ^ right.label[x];
    return (unlike | Long.bitCount(around) ^ 1 | Long.bitCount(aroundImage) ^ 1) == 0
        && left.edgeLabel(w, numberOfTrailingZeros(around))
            == right.edgeLabel(x, numberOfTrailingZeros(aroundImage));
  }

  /**
   * Of some images with another label than w's, those that the label bound leaves. It has paid for
   * relabelling from a label that is in surplus to one that is lacking, and for nothing else.
   */
  private long affordableLabels(State state, int w, long images) {
    long prepaid = labelGap[left.label[w]] > 0 ? prices.vertex() : 0;
    long spare = limit - state.labelBound - relabelPrice + prepaid;
    if (spare >= prices.vertex()) {
      return images;
    }
    long lacking = 0;
    for (long rest = spare < 0 ? 0 : images; rest != 0; rest &= rest - 1) {
      lacking |= rest & -rest & labelGap[right.label[numberOfTrailingZeros(rest)]] >> 31;
    }
    return counted(images, lacking);
  }

  /** Returns those that are left of some choices. A choice is a node however it is ruled out. */
  private long counted(long choices, long kept) {
    nodes += Long.bitCount(choices ^ kept);
    return kept;
  }

  private void map(int depth, int w, int x, long unmapped, long free, long frontier, int ahead) {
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
    if ((ownGap | differing | inserted | left.label[w] ^ right.label[x]) == 0) {
      descend(depth, w, x, 0, unmapped, free, frontier, ahead);
    } else {
      mapUnlike(depth, w, x, differing, inserted, unmapped, free, frontier, ahead);
    }
  }

  private void place(int w, int x, long ownGap) {
    image[w] = x;
    source[x] = w;
    gap[w] = ownGap;
    rightSlots.toggleSlots(x, taken);
  }

  private void descend(
      int depth, int w, int x, long ownGap, long unmapped, long free, long frontier, int ahead) {
    place(w, x, ownGap);
    long rest = unmapped & ~(1L << w);
    extend(depth, rest, free & ~(1L << x), (frontier | left.neighbors[w]) & rest, ahead);
    rightSlots.toggleSlots(x, taken);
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
      long frontier,
      int ahead) {
    State next = copy(depth);
    int from = left.label[w];
    int to = right.label[x];
    if (from != to) {
      next.vertexCost += relabelPrice;
      next.vertexSurplus += (labelGap[to] >= 0 ? 1 : 0) - (labelGap[from] > 0 ? 1 : 0);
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
      reanchor(next, gap[u], gap[u] - change);
      if ((differing >>> u & 1) != 0) {
        next.damagedEdges++;
        next.deletions += (int) (~unmatched >>> image[u] & 1);
      }
    }
    next.innerGap -= ownGap;
    reanchor(next, 0, ownGap);
    if (!isAffordable(next, ahead)) {
      return;
    }
    shift(w, x, touched, 1);
    descend(depth + 1, w, x, ownGap, unmapped, free, frontier, ahead);
    shift(w, x, touched, -1);
  }

  /** The edge from w to the mapped vertex u, minus the edge between their images. */
  private long edgeDifference(int w, int x, int u) {
    int y = image[u];
    return (MaskGraph.edge(left.edgeLabel(w, u)) & -(left.neighbors[w] >>> u & 1))
        - (MaskGraph.edge(right.edgeLabel(x, y)) & -(right.neighbors[x] >>> y & 1));
  }

  private static void reanchor(State state, long before, long after) {
    state.anchored += Lanes.positive(after) - Lanes.positive(before);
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
  private void cut(int depth, int u, int w, long unmapped, long free, long frontier, int ahead) {
    if (states[depth].paid + prices.of(0, 0, 1) + prices.ofPoints(ahead) > limit) {
      return;
    }
    State next = copy(depth);
    long edge = MaskGraph.edge(left.edgeLabel(u, w));
    next.deletions++;
    next.damagedEdges++;
    reanchor(next, gap[u], gap[u] - edge);
    if (!isAffordable(next, ahead)) {
      return;
    }
    long cutBefore = cutOff;
    cutOff |= 1L << w;
    gap[u] -= edge;
    cutFrom[w] ^= 1L << image[u];
    toggleEdge(w, u, -edge);
    extend(depth + 1, unmapped, free, frontier, ahead);
    toggleEdge(w, u, edge);
    cutFrom[w] ^= 1L << image[u];
    gap[u] += edge;
    cutOff = cutBefore;
  }

  /** Deletes a seed with its remaining edges, which all lead to unmapped vertices. */
  private void delete(int depth, int w, long unmapped, long free, int others) {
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
    long behindBackEdges = 0;
    for (long rest = left.neighbors[w] & ~forest.children[w]; rest != 0; rest &= rest - 1) {
      behindBackEdges |= forest.lineage[numberOfTrailingZeros(rest)];
    }
    int ahead = others - pointsOf(behindBackEdges);
    intact &= ~behindBackEdges;
    nodes++;
    if (!isAffordable(next, ahead)) {
      return;
    }
    labelGap[label]--;
    for (long rest = left.neighbors[w]; rest != 0; rest &= rest - 1) {
      int u = numberOfTrailingZeros(rest);
      toggleEdge(u, w, -MaskGraph.edge(left.edgeLabel(u, w)));
    }
    extend(depth + 1, unmapped & ~(1L << w), free, 0, ahead);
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
    return next;
  }
}
