package io.gedjoin.block;

import java.util.Arrays;

/**
 * Flattens a loop over owners, each with a short run of items, into one loop without a branch. Runs
 * of one to three items in no pattern would otherwise cost a misprediction each.
 */
final class Runs {
  /**
   * At each place where a run begins: its owner, above its first item minus the place. 0 elsewhere.
   * An empty run is overwritten by the next.
   */
  private final long[] runFrom;

  private final int capacity;
  private int total;

  Runs(int capacity) {
    this.capacity = capacity;
    runFrom = new long[capacity + 1];
  }

  void clear() {
    Arrays.fill(runFrom, 0, Math.min(total, capacity) + 1, 0);
    total = 0;
  }

  /** Owners must come in ascending order. Past the capacity only the total is kept. */
  void add(int owner, int fromItem, int toItem) {
    runFrom[Math.min(total, capacity)] =
        (long) owner << 32 | Integer.toUnsignedLong(fromItem - total);
    total += toItem - fromItem;
  }

  int total() {
    return total;
  }

  /** The run that holds a place, given that of the place before, or 0. */
  long at(int place, long previous) {
    long rise = runFrom[place] - previous;
    return previous + (rise & ~rise >> 63);
  }

  static int owner(long run) {
    return (int) (run >>> 32);
  }

  static int item(long run, int place) {
    return place + (int) run;
  }
}
