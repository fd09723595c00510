package io.gedjoin.solve.auto;

import static io.gedjoin.solve.auto.OpenCells.FAR_SOURCE_PORT;
import static io.gedjoin.solve.auto.OpenCells.FAR_TARGET_PORT;
import static io.gedjoin.solve.auto.OpenCells.PORTS;
import static io.gedjoin.solve.auto.OpenCells.SOURCE_PORT;
import static io.gedjoin.solve.auto.OpenCells.TARGET_PORT;

import io.gedjoin.solve.auto.OpenCells.UsedPorts;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.EncodedPair;
import java.util.Arrays;

/**
 * Solves the linear relaxation over {@link OpenCells} roughly, by Sinkhorn's scaling. Every cell
 * and match has a weight of 2^(saving / temperature), times a factor for each constraint that it is
 * in. A sweep adjusts the factors so that each row sums to 1, each column to at most 1, and the
 * matches at each port to at most their cell. The logarithm of a factor then moves its constraint's
 * dual price. Each run of sweeps starts from the prices, with all factors at 1, so no weight that
 * matters leaves the range of a double.
 *
 * <p>Nothing here needs to be precise, since {@link TunedShares} proves its bound in whole numbers
 * whatever the prices are. So logarithms and powers are read off the bits of a double, which is
 * fast and the same on every machine.
 */
final class SoftMatching {
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double BITS_PER_DOUBLING = 1L << 52;

  /** Factors stay within this of 1, so that no product of a few leaves the range of a double. */
  private static final double RANGE = 0x1p120;

  /** Going past each balance speeds up the sweeps; at 1.8 they begin to swing. */
  private static final double OVERSHOOT = 1.3;

  /** The weight of leaving a port unused. Smoothing favours that too much, which this offsets. */
  private static final double IDLE_PORT = 0.08;

  /**
   * Balancing the rows and columns is cheap beside the ports, so a sweep does it more than once.
   */
  private static final int ROW_PASSES = 2;

  private final EncodedPair pair;
  private final OpenCells cells;

  /** The ports' prices, then those of the source vertices, the target vertices and the blanks. */
  private final double[] price;

  /** How far each price moved in the last run. */
  private final double[] drift;

  private final double[] factor;

  /** Per port, source vertex and target vertex: the weight of leaving it unused. */
  private final double[] idle;

  private final int firstRow;
  private final int firstColumn;
  private final int blanks;

  /** Per cell: its weight, but for the factors of its row and column. */
  private final double[] cellWeight;

  private final double[] mean;
  private final double[] matchWeight;
  private final double[] sum;

  /** The saving that doubles a weight. */
  private double temperature;

  SoftMatching(EncodedPair pair, OpenCells cells) {
    this.pair = pair;
    this.cells = cells;

    firstRow = cells.portCount;
    firstColumn = firstRow + pair.source.size();
    blanks = firstColumn + pair.target.size();
    factor = new double[blanks + 1];
    price = new double[factor.length];
    drift = new double[factor.length];
    idle = new double[factor.length];
    Arrays.fill(
        price, firstRow, firstColumn, pair.mayDelete() ? 0 : (double) pair.greatestVertexSaving());
    sum = new double[factor.length];
    cellWeight = new double[cells.vertex.length];
    mean = new double[cellWeight.length];
    matchWeight = new double[cells.matchSaving.length];
  }

  /** The state from which later sweeps go on; callers copy it out and back in. */
  double[] prices() {
    return price;
  }

  /** The port's dual price, in units of saving. */
  double price(int port) {
    return price[port];
  }

  double columnPrice(int v) {
    return price[firstColumn + v];
  }

  /**
   * Moves the prices by some sweeps over the cells as they are listed, and returns the work that it
   * took.
   *
   * @param momentum how much of the last run's move is made again beforehand
   */
  long run(BranchMatrix branches, double newTemperature, double momentum, int sweeps) {
    temperature = newTemperature;
    int count = cells.firstCell[branches.rows()];
    for (UsedPorts used : cells.sides) {
      for (int at = 0; at < used.count; at++) {
        start(used.port[at], momentum, IDLE_PORT);
      }
    }
    for (int at = firstRow; at < price.length; at++) {
      start(at, momentum, 1);
    }
    load(branches);
    long work = 12L * count + 3L * cells.firstMatch[count];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      work += sweep(branches);
    }
    for (UsedPorts used : cells.sides) {
      for (int at = 0; at < used.count; at++) {
        finish(used.port[at]);
      }
    }
    for (int at = firstRow; at < price.length; at++) {
      finish(at);
    }
    return work;
  }

  private void start(int at, double momentum, double idleWeight) {
    drift[at] *= momentum;
    price[at] += drift[at];
    factor[at] = 1;
    idle[at] = idleWeight * power(-price[at] / temperature);
    sum[at] = idle[at];
  }

  private void finish(int at) {
    double move = -temperature * log(factor[at]);
    drift[at] += move;
    price[at] += move;
  }

  private void load(BranchMatrix branches) {
    for (int row = 0; row < branches.rows(); row++) {
      double rowPrice = price[firstRow + branches.rowVertex[row]];
      for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
        cellWeight[cell] =
            cells.cellSaving[cell] - rowPrice - price[firstColumn + cells.vertex[cell]];
      }
    }
    for (UsedPorts used : cells.sides) {
      for (int at = 0; at < used.count; at++) {
        cellWeight[used.cell[at]] += price[used.port[at]];
      }
    }
    for (int cell = 0; cell < cells.firstCell[branches.rows()]; cell++) {
      cellWeight[cell] = power(cellWeight[cell] / temperature);
    }
    int[] ports = cells.matchPorts;
    for (int match = 0, at = 0;
        match < cells.firstMatch[cells.firstCell[branches.rows()]];
        match++, at += PORTS) {
      double prices =
          price[ports[at]] + price[ports[at + 1]] + price[ports[at + 2]] + price[ports[at + 3]];
      matchWeight[match] = power((cells.matchSaving[match] - prices) / temperature);
    }
    for (int at = firstColumn; at < blanks && !pair.mayDelete(); at++) {
      idle[at] = power(-(price[at] + price[blanks]) / temperature);
    }
  }

  /**
   * No match joins two cells of a row, so each step runs over the whole row. Loops over the few
   * ports of one cell would each end in a mispredicted branch.
   */
  private long sweep(BranchMatrix branches) {
    int rows = branches.rows();
    for (int row = 0; row < rows; row++) {
      int from = cells.firstCell[row];
      int to = cells.firstCell[row + 1];
      for (int side = SOURCE_PORT; side <= TARGET_PORT; side++) {
        sumMatches(cells.firstMatch[from], cells.firstMatch[to], side);
        findMeans(from, to, cells.sides[side], factor[firstRow + branches.rowVertex[row]]);
        balancePorts(from, to, cells.sides[side]);
      }
    }
    for (int pass = 0; pass < ROW_PASSES; pass++) {
      balanceRowsAndColumns(branches);
    }
    int count = cells.firstCell[rows];
    return 4L * count + 8L * cells.matchedCount + 4L * cells.firstMatch[count];
  }

  private void balanceRowsAndColumns(BranchMatrix branches) {
    int columns = branches.columns();
    int spare = columns - branches.rows();
    if (!pair.mayDelete() && spare > 0) {
      double all = 0;
      for (int column = 0; column < columns; column++) {
        int at = firstColumn + branches.columnVertex[column];
        all += idle[at] * factor[at];
      }
      factor[blanks] = clamp(spare / all);
    }
    double blank = pair.mayDelete() || spare > 0 ? factor[blanks] : 0;
    for (int at = firstColumn; at < blanks; at++) {
      sum[at] = blank * idle[at];
    }
    for (int row = 0; row < branches.rows(); row++) {
      double all = pair.mayDelete() ? idle[firstRow + branches.rowVertex[row]] : 0;
      for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
        all += cellWeight[cell] * factor[firstColumn + cells.vertex[cell]];
      }
      double rowFactor = clamp(1 / all);
      factor[firstRow + branches.rowVertex[row]] = rowFactor;
      for (int cell = cells.firstCell[row]; cell < cells.firstCell[row + 1]; cell++) {
        sum[firstColumn + cells.vertex[cell]] += cellWeight[cell] * rowFactor;
      }
    }
    for (int column = 0; column < columns; column++) {
      int at = firstColumn + branches.columnVertex[column];
      factor[at] = clamp(1 / sum[at]);
    }
  }

  /** Adds up the matches at each port of one side, but for the port's own factor. */
  private void sumMatches(int from, int to, int side) {
    int[] ports = cells.matchPorts;
    for (int match = from; match < to; match++) {
      int at = PORTS * match;
      sum[ports[at + side]] +=
          matchWeight[match]
              * factor[ports[at + (SOURCE_PORT + TARGET_PORT - side)]]
              * factor[ports[at + FAR_SOURCE_PORT]]
              * factor[ports[at + FAR_TARGET_PORT]];
    }
  }

  /** Turns the sums into logarithms, and takes their mean with that of their cell. */
  private void findMeans(int from, int to, UsedPorts used, double rowFactor) {
    for (int cell = from; cell < to; cell++) {
      mean[cell] = log(cellWeight[cell] * (rowFactor * factor[firstColumn + cells.vertex[cell]]));
    }
    for (int at = used.first[from], end = used.first[to]; at < end; at++) {
      int port = used.port[at];
      double level = log(sum[port] * factor[port]);
      sum[port] = level;
      mean[used.cell[at]] += level;
    }
    for (int cell = from; cell < to; cell++) {
      mean[cell] /= used.first[cell + 1] - used.first[cell] + 1;
    }
  }

  /** Moves each cell and the sums at its ports to their mean. */
  private void balancePorts(int from, int to, UsedPorts used) {
    for (int at = used.first[from], end = used.first[to]; at < end; at++) {
      int port = used.port[at];
      int cell = used.cell[at];
      double old = factor[port];
      double now = clamp(old * power(OVERSHOOT * (mean[cell] - sum[port])));
      factor[port] = now;
      sum[port] = idle[port];
      cellWeight[cell] = clampWide(cellWeight[cell] * (old / now));
    }
  }

  private static double log(double value) {
    return (Double.doubleToRawLongBits(value) - ONE) / BITS_PER_DOUBLING;
  }

  private static double power(double exponent) {
    double within = exponent > 500 ? 500 : exponent > -500 ? exponent : -500;
    return Double.longBitsToDouble(ONE + (long) (within * BITS_PER_DOUBLING));
  }

  private static double clamp(double value) {
    return value > RANGE ? RANGE : value > 1 / RANGE ? value : 1 / RANGE;
  }

  private static double clampWide(double value) {
    return value > 0x1p500 ? 0x1p500 : value > 0x1p-500 ? value : 0x1p-500;
  }

  /** About the share of the source vertex that the relaxation puts in one of its cells. */
  double weight(int u, int cell) {
    return cellWeight[cell] * factor[firstRow + u] * factor[firstColumn + cells.vertex[cell]];
  }
}
