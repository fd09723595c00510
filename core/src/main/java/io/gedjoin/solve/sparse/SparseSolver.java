package io.gedjoin.solve.sparse;

import io.gedjoin.edit.Costs;
import io.gedjoin.edit.VertexMapping;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.ExactSolver;
import io.gedjoin.solve.Outcome;
import io.gedjoin.solve.Solution;
import io.gedjoin.solve.Verifier;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exact distance of near pairs of sparse graphs, of any size and kind and under any costs. It
 * runs a {@link Search} under a rising limit. Memory is linear in the graphs and is reused, as is
 * the work on a left graph that comes several times in a row. Time is exponential in the distance
 * rather than in the size, so distant or dense pairs are better left to another solver.
 */
public final class SparseSolver implements Verifier, ExactSolver {
  /** The nodes per vertex and edge that a pair gets before it is studied more closely. */
  private static final int QUICK_NODES_PER_ITEM = 16;

  private final Costs givenCosts;

  /** The costs' greatest common divisor. The search counts in these, so its bounds round up. */
  private final long unit;

  private final Costs costs;
  private final Costs reversedCosts;
  private final long cheapestEdit;
  private final Alphabet alphabet;
  private final Effort effort = new Effort();
  private final Bundles bundles = new Bundles();
  private final Prices prices = new Prices(bundles);
  private final Side leftSide = new Side();
  private final Side rightSide = new Side();
  private final PartialMapping mapping = new PartialMapping(prices, effort, leftSide, rightSide);
  private final Matcher matcher = new Matcher(effort, leftSide, rightSide);
  private final Cancellation cancellation = new Cancellation(mapping, matcher, effort);
  private final Seeds seeds = new Seeds(mapping, effort);
  private final VisitOrder order = new VisitOrder();
  private final Search search = new Search(mapping, cancellation, seeds, prices, effort);

  /** The simple graph that the left side and the alphabet hold, and whether its pendants too. */
  private @Nullable Graph loadedLeft;

  private boolean leftHasPendants;
  private int firstSeed;
  private long lower;
  private long upper;

  /** The mapping from p to q that costs {@code upper}. */
  private int[] image = {};

  /** Makes a solver for one task: it is not safe for several threads. */
  public SparseSolver(Costs costs) {
    givenCosts = costs;
    long[] all = {
      costs.vertexRelabel(), costs.vertexDelete(), costs.vertexInsert(),
      costs.edgeChange(), costs.edgeDelete(), costs.edgeInsert()
    };
    BigInteger divisor = BigInteger.ZERO;
    for (long cost : all) {
      divisor = divisor.gcd(BigInteger.valueOf(cost));
    }
    unit = Math.max(1, divisor.longValueExact());
    Arrays.setAll(all, i -> all[i] / unit);
    this.costs = new Costs(all[0], all[1], all[2], all[3], all[4], all[5]);
    reversedCosts = this.costs.reversed();
    cheapestEdit = Arrays.stream(all).filter(cost -> cost > 0).min().orElse(1);
    alphabet = new Alphabet(costs.vertexRelabel() > 0, costs.edgeChange() > 0);
  }

  @Override
  public Outcome verify(Graph left, Graph right, long threshold, Budget budget) {
    long lastNode = begin(left, right, budget);
    long most = Math.floorDiv(threshold, unit);
    if (lower <= most) {
      prepare(lastNode);
      deepen(most, lastNode);
    }
    if (upper != Outcome.UNBOUNDED) {
      return Outcome.of(lower * unit, upper * unit, threshold);
    }
    long anyPrice = lower > most ? Outcome.UNBOUNDED : anyMapping(left, right, lastNode).upper();
    return Outcome.of(lower * unit, anyPrice, threshold);
  }

  @Override
  public Solution solve(Graph left, Graph right, Budget budget) {
    long lastNode = begin(left, right, budget);
    prepare(lastNode);
    deepen(Long.MAX_VALUE, budget.isUnlimited() ? lastNode : lastNode - budget.nodes() / 8);
    return anyMapping(left, right, lastNode);
  }

  @Override
  public long nodes() {
    return effort.nodes();
  }

  /** Loads the pair and bounds it. Returns the count of nodes at which the budget ends. */
  private long begin(Graph left, Graph right, Budget budget) {
    effort.dropFraction();
    boolean bundled = !left.isSimple() || !right.isSimple();
    load(left, right, bundled);
    boolean forward = left.vertexCount() <= right.vertexCount();
    Side p = forward ? leftSide : rightSide;
    Side q = forward ? rightSide : leftSide;
    prices.reset(forward ? costs : reversedCosts, bundled, p.shape, q.shape);
    mapping.reset(p, q, bundled ? bundles.count() : alphabet.size());
    lower = mapping.bound();
    upper = Outcome.UNBOUNDED;
    return effort.after(budget.nodes());
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost as much as loading.
  private void load(Graph left, Graph right, boolean bundled) {
    if (bundled || left != loadedLeft) {
      alphabet.learn(left);
      leftHasPendants = false;
      if (bundled) {
        loadedLeft = null;
        bundles.reset(alphabet.size());
        leftSide.shape.loadBundled(left, alphabet, bundles);
        rightSide.shape.loadBundled(right, alphabet, bundles);
        return;
      }
      leftSide.shape.loadSimple(left, alphabet);
      loadedLeft = left;
    }
    rightSide.shape.loadSimple(right, alphabet);
  }

  private void prepare(long lastNode) {
    if (!leftHasPendants) {
      leftSide.pendants.find();
      leftHasPendants = true;
    }
    rightSide.pendants.find();
    matcher.reset(mapping.p, mapping.q);
    cancellation.ofComponents(lastNode);
    if (mapping.isComplete()) {
      run(lower, lower, lastNode);
      return;
    }
    leftSide.twins.findLeaves();
    rightSide.twins.findLeaves();
    firstSeed = seeds.pick();
    order.breadthFirst(mapping.p, firstSeed);
    mapping.frontier.reset(order.vertices, order.count, mapping.p.shape.size);
  }

  /** Closes the bounds, or lifts the lower one above {@code most}, if the nodes suffice. */
  private void deepen(long most, long lastNode) {
    long items = (long) mapping.q.shape.size + mapping.q.shape.edgeCount;
    if (!deepenUntil(most, Math.min(lastNode, effort.after(QUICK_NODES_PER_ITEM * items)))) {
      leftSide.twins.findAll();
      rightSide.twins.findAll();
      deepenUntil(most, lastNode);
    }
  }

  private boolean deepenUntil(long most, long lastNode) {
    long stride = cheapestEdit;
    long spentBefore = 0;
    while (lower < upper && lower <= most) {
      long limit = Math.min(Math.min(most, upper - 1), lower + stride - 1);
      long start = effort.nodes();
      if (!run(limit, lower, lastNode)) {
        return false;
      }
      lower = Math.min(upper, limit + 1);
      long spent = effort.nodes() - start;
      // Costs far apart make many limits that allow nothing new.
      stride = spent == spentBefore && stride < Long.MAX_VALUE >> 8 ? 2 * stride : stride;
      spentBefore = spent;
    }
    return true;
  }

  private boolean run(long limit, long enough, long lastNode) {
    boolean finished = search.run(firstSeed, limit, enough, lastNode);
    if (search.bestPrice < upper) {
      upper = search.bestPrice;
      image = Scratch.atLeast(image, mapping.p.shape.size);
      System.arraycopy(search.bestImage, 0, image, 0, mapping.p.shape.size);
    }
    return finished;
  }

  /** The best mapping that the nodes still allow; without any, vertex i maps to vertex i. */
  private Solution anyMapping(Graph left, Graph right, long lastNode) {
    if (lower < upper && run(upper - 1, lower, lastNode)) {
      lower = upper;
    }
    int[] found = new int[mapping.p.shape.size];
    Arrays.setAll(found, w -> upper == Outcome.UNBOUNDED ? w : image[w]);
    VertexMapping fromP = new VertexMapping(found);
    VertexMapping fromLeft = mapping.p == leftSide ? fromP : fromP.inverse(left.vertexCount());
    return new Solution(lower * unit, fromLeft.cost(left, right, givenCosts), fromLeft);
  }
}
