package io.gedjoin.solve.auto;

import static io.gedjoin.solve.auto.OpenCells.FAR_SOURCE_PORT;
import static io.gedjoin.solve.auto.OpenCells.FAR_TARGET_PORT;
import static io.gedjoin.solve.auto.OpenCells.PORTS;
import static io.gedjoin.solve.auto.OpenCells.SOURCE_PORT;
import static io.gedjoin.solve.auto.OpenCells.TARGET_PORT;

import io.gedjoin.solve.auto.OpenCells.UsedPorts;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.EncodedPair;
import io.gedjoin.solve.pair.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The branch bound with each match's saving shared unevenly between its two cells, so that the
 * bound nears that of the linear program. It is far more expensive than {@link EvenShares} and far
 * tighter.
 *
 * <p>It is sound for any shares that add up: a completion saves, at each of its cells, the shares
 * of matches that have no port in common. Give the ports prices of 0 or more such that the two of a
 * match cover its share; then the prices of a cell's ports cover all that. {@link SoftMatching}
 * only suggests the shares, and all the rest is done in whole numbers.
 */
final class TunedShares implements Relaxation {
  /**
   * How a node cools down, in rounds that each end in an assignment.
   *
   * @param cooling what is left of the temperature after a round
   * @param runs in a round, each of that many sweeps
   * @param patience the node goes on while this many more gains like the last would close it
   */
  record Schedule(double firstTemperature, double cooling, int runs, int sweeps, int patience) {
    /** For a root below which a search is likely to follow. */
    static final Schedule THOROUGH = new Schedule(0.1, 0.5, 3, 10, 20);

    /**
     * For a root that is likely to rule its pair out, which this does in two thirds of the time.
     */
    static final Schedule QUICK = new Schedule(0.05, 0.7, 1, 18, 32);

    /** Other nodes start from their parent's prices, so they need little warming. */
    private static final Schedule BELOW_ROOT = new Schedule(4 * TEMPERATURE, 0.5, 1, 10, 12);
  }

  /** The scaled saving of an edge, which sets how finely it can be shared. */
  private static final long RESOLUTION = 2_048;

  /** The last temperature, as a share of an edge's saving. */
  private static final double TEMPERATURE = 0.002;

  private static final double MOMENTUM = 0.8;

  /** A cell is likely if it has this share of the greatest weight in its row. */
  private static final double LIKELY = 0.3;

  /**
   * Below the depth at which the saved prices fill 32 MB, a node starts from whatever came last.
   */
  private static final int MOST_SAVED = 1 << 22;

  private final SearchState state;
  private final BranchMatrix branches;
  private final Progress progress;
  private final OpenCells cells;
  private final SoftMatching soft;
  private final long scale;

  /** The saving that temperatures are shares of. */
  private final long unit;

  /** Per port: the suggested price, and one that covers the shares. */
  private final long[] suggested;

  private final long[] price;
  private final long[] share;

  /** Per depth: the prices that the node ended with, from which each of its children starts. */
  private final List<double[]> saved = new ArrayList<>();

  private int depth;
  private int round;
  private long lastSlack;
  private double temperature;
  private Schedule schedule;
  private boolean revisited;

  TunedShares(SearchState state) {
    this(state, Schedule.THOROUGH);
  }

  TunedShares(SearchState state, Schedule atRoot) {
    schedule = atRoot;
    this.state = state;
    EncodedPair pair = state.pair();
    branches = state.branches();
    progress = state.progress();
    unit = Math.max(1, Math.max(pair.edgeSaving(1, 1), pair.costs.vertexChange() / 2));
    scale = Math.max(2, RESOLUTION / unit);
    cells = new OpenCells(pair);
    soft = new SoftMatching(pair, cells);
    suggested = new long[cells.portCount];
    price = new long[cells.portCount];
    share = new long[cells.matchSaving.length];
  }

  /** Whether the pair's lists stay within about 50 MB. */
  static boolean fits(EncodedPair pair) {
    long source = (long) pair.source.size() + pair.source.linkCount();
    return source * (pair.target.size() + pair.target.linkCount()) <= 1_000_000
        && pair.target.size() <= BranchMatrix.MOST_VERTICES;
  }

  /** About the work of the first node. */
  static long rootSteps(EncodedPair pair) {
    long cells = (long) pair.target.size() * pair.target.size();
    return 400 * (3 * cells + (long) pair.source.linkCount() * pair.target.linkCount());
  }

  @Override
  public long scale() {
    return scale;
  }

  @Override
  public long[] fill(int nodeDepth) {
    depth = nodeDepth;
    if (round == 0) {
      startNode();
    } else {
      temperature = Math.max(unit * TEMPERATURE, temperature * schedule.cooling);
    }
    progress.spend(2 * cells.list(state.mapping(), branches, state.exclusions()));
    for (int run = 0; run < schedule.runs && !progress.isExhausted(); run++) {
      double momentum = round == 0 && run == 0 ? 0 : MOMENTUM;
      progress.spend(soft.run(branches, temperature, momentum, schedule.sweeps));
    }
    return toMatrix();
  }

  private void startNode() {
    int from = revisited ? depth : depth - 1;
    revisited = false;
    if (from >= 0 && from < saved.size()) {
      System.arraycopy(saved.get(from), 0, soft.prices(), 0, soft.prices().length);
    }
    state.fillBranches();
    progress.spend(soft.prices().length / 4);
    temperature = unit * schedule.firstTemperature;
  }

  @Override
  public boolean mayTighten(long slack) {
    boolean warm = temperature > unit * TEMPERATURE;
    boolean gaining = (double) (lastSlack - slack) * schedule.patience > slack;
    boolean again = slack >= 0 && (round == 0 || warm || gaining);
    lastSlack = slack;
    schedule = again ? schedule : Schedule.BELOW_ROOT;
    round = again ? round + 1 : 0;
    if (!again && slack >= 0 && (depth + 1L) * soft.prices().length <= MOST_SAVED) {
      if (saved.size() == depth) {
        saved.add(new double[soft.prices().length]);
      }
      System.arraycopy(soft.prices(), 0, saved.get(depth), 0, soft.prices().length);
    }
    return again;
  }

  @Override
  public long base() {
    return scale * state.mapping().price();
  }

  @Override
  public long blank(int column) {
    return 0;
  }

  @Override
  public long potential(int column, long last) {
    return (long) (-scale * soft.columnPrice(branches.columnVertex[column]));
  }

  /**
   * Least where the row is split between about two cells, since each child then moves the bound.
   */
  @Override
  public double breadth(int row, double room) {
    double sum = 0;
    double squares = 0;
    for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
      double weight = soft.weight(branches.rowVertex[row], cell);
      sum += weight;
      squares += weight * weight;
    }
    double focus = squares > 0 ? squares / sum / sum : 0;
    return 1 / (1e-3 + focus * (1 - focus));
  }

  @Override
  public int likelyColumns(int row) {
    int u = branches.rowVertex[row];
    double greatest = 0;
    for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
      greatest = Math.max(greatest, soft.weight(u, cell));
    }
    int likely = 0;
    for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
      likely += soft.weight(u, cell) >= LIKELY * greatest ? 1 : 0;
    }
    return Math.max(1, likely);
  }

  @Override
  public void revisit() {
    revisited = true;
  }

  /** Where the last node's relaxation puts its free vertices. */
  PlaceOdds odds() {
    double[][] weights = new double[state.pair().source.size()][state.pair().target.size()];
    for (int row = 0; row < branches.rows(); row++) {
      int u = branches.rowVertex[row];
      for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
        weights[u][cells.vertex[cell]] = soft.weight(u, cell);
      }
    }
    return new PlaceOdds(weights);
  }

  private long[] toMatrix() {
    int size = branches.columns();
    int count = cells.firstCell[branches.rows()];
    for (UsedPorts used : cells.sides) {
      for (int at = 0; at < used.count; at++) {
        suggested[used.port[at]] = (long) (scale * soft.price(used.port[at]));
      }
    }
    long[] matrix = state.assignment().matrix(size);
    Arrays.fill(matrix, 0, size * size, 0);
    for (int row = 0; row < branches.rows(); row++) {
      for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
        matrix[row * size + branches.columnOf[cells.vertex[cell]]] =
            -scale * cells.cellSaving[cell] - cover(cell);
      }
    }
    progress.spend(12L * count + 6L * cells.firstMatch[count]);
    return matrix;
  }

  /** Prices the cell's ports so that they cover its shares, and returns the sum. */
  private long cover(int cell) {
    int[] ports = cells.matchPorts;
    for (int match = cells.firstMatch[cell]; match < cells.firstMatch[cell + 1]; match++) {
      int at = PORTS * match;
      long near = suggested[ports[at + SOURCE_PORT]] + suggested[ports[at + TARGET_PORT]];
      long far = suggested[ports[at + FAR_SOURCE_PORT]] + suggested[ports[at + FAR_TARGET_PORT]];
      // Both sides round up, so the two shares add up to no less than the saving.
      share[match] = (scale * cells.matchSaving[match] + near - far + 1) >> 1;
    }
    UsedPorts used = cells.sides[TARGET_PORT];
    for (int at = used.first[cell]; at < used.first[cell + 1]; at++) {
      price[used.port[at]] = Math.max(0, suggested[used.port[at]]);
    }
    return lowerPrices(cell, SOURCE_PORT) + lowerPrices(cell, TARGET_PORT);
  }

  /** Gives the ports of one side the least prices that cover the shares with the other side's. */
  private long lowerPrices(int cell, int side) {
    UsedPorts used = cells.sides[side];
    int from = used.first[cell];
    int to = used.first[cell + 1];
    for (int at = from; at < to; at++) {
      price[used.port[at]] = 0;
    }
    for (int match = cells.firstMatch[cell]; match < cells.firstMatch[cell + 1]; match++) {
      int own = cells.matchPorts[PORTS * match + side];
      int other = cells.matchPorts[PORTS * match + SOURCE_PORT + TARGET_PORT - side];
      price[own] = Math.max(price[own], share[match] - price[other]);
    }
    long sum = 0;
    for (int at = from; at < to; at++) {
      sum += price[used.port[at]];
    }
    return sum;
  }
}
