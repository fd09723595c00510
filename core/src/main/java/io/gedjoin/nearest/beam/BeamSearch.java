package io.gedjoin.nearest.beam;

import static io.gedjoin.nearest.beam.BeamGraph.NOWHERE;
import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import io.gedjoin.bound.DamagePrices;
import io.gedjoin.bound.Lanes;
import io.gedjoin.edit.Costs;
import io.gedjoin.edit.VertexMapping;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.nearest.beam.Itinerary.Step;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maps the left graph's vertices along an {@link Itinerary} and keeps the most promising few
 * partial mappings at each step. A vertex goes next to a neighbour's image, jumps to one of the
 * places that look most like its own, or is left out. The time is linear in the graph and does not
 * grow with the distance. The result follows from the pair alone. Not thread-safe.
 *
 * <p>A partial mapping is ranked by its lower bound, by the edits that it has made, and by how
 * unlike the two graphs look ahead of its open vertices. The edits count apart because the bound
 * takes those that the sizes force as free, wherever they are made.
 */
public final class BeamSearch {
  public static final int MOST_WIDTH = 64;
  public static final int MOST_VERTICES = BeamGraph.MOST_VERTICES;

  /** The weights of the rank, fitted on molecules: first a usual edit in the bound. */
  private static final int BOUND = 21;

  private static final int DELETION = 8;
  private static final int INSERTION = 6;
  private static final int RELABELLING = 6;
  private static final int LEFT_OUT = 4;

  /** A mapping that ranks this far behind the best is dropped. */
  private static final int MARGIN = 64;

  private static final int JUMPS = 4;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** A partial mapping. The arrays go by the slots of open vertices. */
  private static final class State {
    final int[] image = new int[NOWHERE];

    /** The open edges of the vertex minus those of its image. */
    final long[] gap = new long[NOWHERE];

    final int[] doubts = new int[NOWHERE];
    long free;
    long leftOut;

    /** As a parent: the images of the open vertices that are no neighbours of the step's. */
    long bystanders;

    /** As a parent: the free neighbours of the images of those that are. */
    long beside;

    /** The sum of the gaps' positive lanes. */
    long anchored;

    /** The edges among unmapped vertices minus those among free ones. */
    long innerGap;

    int relabelled;

    /** Vertices without an image for which no free one has the label. */
    int surplus;

    int damagedEdges;
    int deletions;
    int doubt;
    long bound;
    long rank;

    /** Equal for equivalent mappings. */
    long key;

    /** Its place in the trail. */
    int last;
  }

  private final DamagePrices prices;
  private final long relabelPrice;
  private final double rankPerPrice;
  private final Int2IntMap vertexLabels = new Int2IntOpenHashMap();
  private final Int2IntMap edgeLabels = new Int2IntOpenHashMap();
  private final BeamGraph left = new BeamGraph();
  private final BeamGraph right = new BeamGraph();
  private final List<Itinerary> itineraries = new ArrayList<>();

  /** Each choice of an image, in the low 7 bits, under the place of the choice before it. */
  private final IntArrayList trail = new IntArrayList();

  /** The right vertices by how unlike the current left one they look. */
  private final long[] byDoubt = new long[31];

  private State[] parents = new State[MOST_WIDTH + 1];

  /** By rank. The one after the width is for a child that is being made. */
  private State[] beam = new State[MOST_WIDTH + 1];

  private Step[] steps = {};
  private int count;
  private int width;
  private long worstRank;
  private long sizePrice;

  /** The unit is what a usual edit costs. */
  public BeamSearch(Costs costs, long unit) {
    prices = new DamagePrices(costs);
    relabelPrice = costs.vertexRelabel();
    rankPerPrice = (double) BOUND / unit;
    Arrays.setAll(parents, at -> new State());
    Arrays.setAll(beam, at -> new State());
  }

  public static boolean serves(Graph graph) {
    return graph.isSimple()
        && graph.vertexCount() <= BeamGraph.MOST_VERTICES
        && graph.edgeCount() <= BeamGraph.MOST_EDGES;
  }

  /** The graph must be one that this search {@link #serves}. */
  public void setLeft(Graph graph) {
    vertexLabels.clear();
    edgeLabels.clear();
    for (int v = 0; v < graph.vertexCount(); v++) {
      vertexLabels.putIfAbsent(graph.vertexLabel(v), vertexLabels.size() + 1);
    }
    for (int e = 0; e < graph.edgeCount(); e++) {
      edgeLabels.putIfAbsent(graph.edgeLabel(e), edgeLabels.size() + 1);
    }
    left.read(new ByteReader(GraphCodec.toBytes(graph)), vertexLabels, edgeLabels);
    itineraries.clear();
  }

  /** The reader stands at a graph that this search {@link #serves}. */
  public void setRight(ByteReader encoded) {
    right.read(encoded, vertexLabels, edgeLabels);
    sizePrice = prices.ofSizes(right.size - left.size, right.edgeCount - left.edgeCount);
  }

  /**
   * Returns a price that the {@link #mapping} does not exceed, or else gives up with any number
   * above the limit.
   *
   * @param attempt from 0; each takes the vertices in another order
   */
  public long run(int attempt, int beamWidth, long limit) {
    width = beamWidth;
    steps = itinerary(attempt).steps;
    long least = start();
    for (int at = 0; at < steps.length && least <= limit; at++) {
      advance(steps[at], at == 0 ? 0 : steps[at - 1].openSlots());
      least = cheapest().bound;
    }
    return least;
  }

  /** Of the last run, if that stayed within its limit. */
  public VertexMapping mapping() {
    int[] image = new int[left.size];
    State best = cheapest();
    for (int at = steps.length - 1, place = best.last; at >= 0; at--) {
      int x = trail.getInt(place) & 127;
      image[steps[at].vertex()] = x == NOWHERE ? VertexMapping.DELETED : x;
      place = trail.getInt(place) >> 7;
    }
    // Those left out take free vertices: first of their own label, then any.
    long free = best.free;
    for (int pass = 0; pass < (relabelPrice == prices.vertex() ? 2 : 1); pass++) {
      for (int u = 0; u < image.length; u++) {
        long choices = pass == 0 ? free & right.labelled[left.label[u]] : free;
        if (image[u] == VertexMapping.DELETED && choices != 0) {
          image[u] = numberOfTrailingZeros(choices);
          free &= ~(1L << image[u]);
        }
      }
    }
    return new VertexMapping(image);
  }

  private Itinerary itinerary(int attempt) {
    long starts = 0;
    for (int at = 0; at <= attempt; at++) {
      if (at == itineraries.size()) {
        itineraries.add(new Itinerary(left, starts));
      }
      starts |= left.size == 0 ? 0 : 1L << itineraries.get(at).steps[0].vertex();
    }
    return itineraries.get(attempt);
  }

  private long start() {
    State root = beam[0];
    root.free = right.vertices();
    root.leftOut = 0;
    root.anchored = 0;
    root.innerGap = left.allEdges - right.allEdges;
    root.relabelled = 0;
    root.damagedEdges = 0;
    root.deletions = 0;
    root.doubt = 0;
    root.surplus = 0;
    for (int label = 1; label <= vertexLabels.size(); label++) {
      root.surplus += Math.max(0, bitCount(left.labelled[label]) - bitCount(right.labelled[label]));
    }
    root.bound = bound(0, root.surplus, 0, 0, Lanes.positive(root.innerGap));
    root.rank = (long) (root.bound * rankPerPrice);
    root.last = 0;
    trail.clear();
    count = 1;
    return root.bound;
  }

  private State cheapest() {
    State best = beam[0];
    for (int at = 1; at < count; at++) {
      best = beam[at].bound < best.bound ? beam[at] : best;
    }
    return best;
  }

  private void advance(Step step, long open) {
    State[] spare = parents;
    parents = beam;
    beam = spare;
    int parentCount = count;
    count = 0;
    worstRank = Long.MAX_VALUE;
    long apart = open;
    for (int slot : step.backSlots()) {
      apart &= ~(1L << slot);
    }
    for (int at = 0; at < parentCount; at++) {
      lookAround(parents[at], step, apart);
      for (long rest = parents[at].beside; rest != 0; rest &= rest - 1) {
        offer(parents[at], step, open, numberOfTrailingZeros(rest));
      }
    }
    boolean ranked = false;
    for (int at = 0; at < parentCount; at++) {
      State parent = parents[at];
      long rank = rankAfterCut(parent, step);
      if (rank <= worstRank) {
        offer(parent, step, open, NOWHERE);
        if (step.slot() >= 0) {
          ranked = ranked || rankImages(step);
          jump(parent, step, open, rank);
        }
      }
    }
    while (beam[count - 1].rank > beam[0].rank + MARGIN) {
      count--;
    }
  }

  private void lookAround(State parent, Step step, long apart) {
    long beside = 0;
    for (int slot : step.backSlots()) {
      beside |= right.neighbors[parent.image[slot]];
    }
    parent.beside = beside & parent.free;
    parent.bystanders = 0;
    for (long rest = apart; rest != 0; rest &= rest - 1) {
      parent.bystanders |= BeamGraph.bit(parent.image[numberOfTrailingZeros(rest)]);
    }
  }

  private void jump(State parent, Step step, long open, long rank) {
    long choices = parent.free & ~parent.beside;
    int jumps = open == 0 ? 2 * width : JUMPS;
    for (int doubt = 0; doubt < byDoubt.length && jumps > 0 && rank + doubt <= worstRank; doubt++) {
      for (long rest = byDoubt[doubt] & choices; rest != 0; rest &= rest - 1, jumps--) {
        offer(parent, step, open, numberOfTrailingZeros(rest));
      }
    }
  }

  /** About the best rank of a child that keeps no edge to a mapped vertex. */
  private long rankAfterCut(State parent, Step step) {
    long anchored = parent.anchored;
    int lost = step.backSlots().length;
    for (int back = 0; back < lost; back++) {
      long gap = parent.gap[step.backSlots()[back]];
      anchored += Lanes.positive(gap - left.edge[step.backEdges()[back]]) - Lanes.positive(gap);
    }
    int unforeseen = lost + BeamGraph.total(anchored) - BeamGraph.total(parent.anchored);
    if (unforeseen == 0) {
      return parent.rank - BOUND;
    }
    long bound =
        bound(
            parent.relabelled,
            parent.surplus,
            parent.damagedEdges + lost,
            parent.deletions + lost,
            anchored + Lanes.positive(parent.innerGap));
    return parent.rank
        + (long) unforeseen * (DELETION + INSERTION)
        + (long) ((bound - parent.bound) * rankPerPrice);
  }

  /** Once every vertex has had its step, this is a price. */
  private long bound(int relabelled, int surplus, int damaged, int deletions, long lacking) {
    return sizePrice
        + relabelled * relabelPrice
        + prices.of(
            surplus - Math.max(0, left.size - right.size),
            damaged + BeamGraph.byLabel(lacking),
            deletions + BeamGraph.total(lacking));
  }

  private boolean rankImages(Step step) {
    Arrays.fill(byDoubt, 0);
    int label = left.label[step.vertex()];
    long all = left.outlookAt[step.vertex()];
    for (int x = 0; x < right.size; x++) {
      int lacking = bitCount(step.outlook() & ~right.outlookAt[x]);
      int over = bitCount(right.outlookAt[x] & ~all);
      int doubt = (2 * lacking + over + (right.label[x] == label ? 0 : 3)) >> 1;
      if (doubt < byDoubt.length) {
        byDoubt[doubt] |= 1L << x;
      }
    }
    return true;
  }

  private static int doubt(long own, long other) {
    return own == 0 ? 0 : bitCount(own & ~other) + 2 * bitCount(other & ~own);
  }

  /**
   * Enters the child that maps the step's vertex to x, if it ranks well enough. Most do not, so
   * only the slots that change are worked out before that is known.
   */
  private void offer(State parent, Step step, long open, int x) {
    State child = beam[width];
    long free = parent.free & ~BeamGraph.bit(x);
    long ownGap = step.ahead() - right.edges(x, free);
    int ownDoubt = doubt(step.outlook(), right.outlook(x, free));
    child.free = free;
    child.leftOut = parent.leftOut | (x == NOWHERE ? 1L << step.vertex() : 0);
    child.anchored = parent.anchored + Lanes.positive(ownGap);
    child.innerGap = parent.innerGap - ownGap;
    child.damagedEdges = parent.damagedEdges;
    child.deletions = parent.deletions;
    child.doubt = parent.doubt + ownDoubt;
    long changed = 0;
    for (int back = 0; back < step.backSlots().length; back++) {
      changed |= 1L << step.backSlots()[back];
      joinBack(back, parent, child, step, x);
    }
    if ((right.neighbors[x] & parent.bystanders) != 0) {
      for (long rest = open & ~changed; rest != 0; rest &= rest - 1) {
        int slot = numberOfTrailingZeros(rest);
        reanchor(slot, parent, child, right.edgeBetween(x, parent.image[slot]));
        child.doubts[slot] = parent.doubts[slot];
      }
      changed = open;
    }
    relabel(parent, child, step, x);
    rank(child);
    if (child.rank > worstRank) {
      return;
    }
    child.key = free * SPREAD + (step.slot() < 0 ? 0 : x);
    for (long rest = open & step.openSlots(); rest != 0; rest &= rest - 1) {
      int slot = numberOfTrailingZeros(rest);
      child.image[slot] = parent.image[slot];
      child.key = child.key * SPREAD + parent.image[slot];
      if ((changed >>> slot & 1) == 0) {
        child.gap[slot] = parent.gap[slot];
        child.doubts[slot] = parent.doubts[slot];
      }
    }
    if (step.slot() >= 0) {
      child.image[step.slot()] = x;
      child.gap[step.slot()] = ownGap;
      child.doubts[step.slot()] = ownDoubt;
    }
    if (enter(child)) {
      child.last = trail.size();
      trail.add(parent.last << 7 | x);
    }
  }

  /** Settles an edge from the new vertex to a mapped one, and any edge between their images. */
  private void joinBack(int back, State parent, State child, Step step, int x) {
    int slot = step.backSlots()[back];
    int own = step.backEdges()[back];
    int y = parent.image[slot];
    long other = right.edgeBetween(x, y);
    reanchor(slot, parent, child, other - left.edge[own]);
    int kept = BeamGraph.total(other);
    child.deletions += 1 - kept;
    child.damagedEdges += Integer.signum(left.edgeLabel[own] ^ right.labelBetween(x, y) * kept);
    long ahead = step.backOutlooks()[back];
    int doubt = ahead == 0 ? 0 : doubt(ahead, right.outlook(y, child.free));
    child.doubt += doubt - parent.doubts[slot];
    child.doubts[slot] = doubt;
  }

  private static void reanchor(int slot, State parent, State child, long change) {
    long gap = parent.gap[slot];
    child.anchored += Lanes.positive(gap + change) - Lanes.positive(gap);
    child.gap[slot] = gap + change;
  }

  private void relabel(State parent, State child, Step step, int x) {
    child.relabelled = parent.relabelled;
    child.surplus = parent.surplus;
    int from = left.label[step.vertex()];
    int to = right.label[x];
    int differs = x == NOWHERE ? 0 : Integer.signum(from ^ to);
    child.relabelled += differs;
    child.surplus +=
        differs * ((~labelGap(parent, step, to) >>> 31) - (-labelGap(parent, step, from) >>> 31));
  }

  private int labelGap(State state, Step step, int label) {
    return bitCount(left.labelled[label] & (step.unmapped() | state.leftOut))
        - bitCount(right.labelled[label] & state.free);
  }

  private void rank(State state) {
    long lacking = state.anchored + Lanes.positive(state.innerGap);
    state.bound =
        bound(state.relabelled, state.surplus, state.damagedEdges, state.deletions, lacking);
    int deleted = state.deletions + BeamGraph.total(state.anchored);
    int inserted =
        deleted + BeamGraph.signedTotal(state.innerGap) + right.edgeCount - left.edgeCount;
    int relabelled =
        state.relabelled + state.damagedEdges + BeamGraph.byLabel(state.anchored) - deleted;
    int edits =
        DELETION * deleted
            + INSERTION * inserted
            + RELABELLING * relabelled
            + LEFT_OUT * bitCount(state.leftOut);
    state.rank = (long) (state.bound * rankPerPrice) + edits + state.doubt;
  }

  /** The child takes the place of an equivalent that ranks worse, or of the last. */
  private boolean enter(State child) {
    int hole = 0;
    while (hole < count && beam[hole].key != child.key) {
      hole++;
    }
    if (hole < count && beam[hole].rank <= child.rank) {
      return false;
    }
    count += hole == count && count < width ? 1 : 0;
    hole = Math.min(hole, count - 1);
    beam[width] = beam[hole];
    for (; hole > 0 && beam[hole - 1].rank > child.rank; hole--) {
      beam[hole] = beam[hole - 1];
    }
    beam[hole] = child;
    long last = count == width ? beam[count - 1].rank - 1 : Long.MAX_VALUE;
    worstRank = Math.min(beam[0].rank + MARGIN, last);
    return true;
  }
}
