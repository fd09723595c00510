package io.gedjoin.block;

import java.util.Arrays;

/**
 * Flattens a loop over owners, each with a short run of items, into one loop without a branch. Runs
 * of one to three items in no pattern would otherwise cost a misprediction each.
 */
final class Runs {
  /** At each place where a run begins, its owner; 0 elsewhere. An empty run is overwritten. */
  private final int[] ownerFrom;

  private final int[] itemMinusPlace;
  private final int capacity;
  private int total;

  Runs(int capacity) {
    this.capacity = capacity;
    ownerFrom = new int[capacity + 1];
    itemMinusPlace = new int[capacity];
  }

  void clear() {
    Arrays.fill(ownerFrom, 0, Math.min(total, capacity) + 1, 0);
    total = 0;
  }

  /** Owners must come in ascending order. */
  void add(int owner, int fromItem, int toItem) {
    ownerFrom[Math.min(total, capacity)] = owner;
    itemMinusPlace[owner] = fromItem - total;
    total += toItem - fromItem;
  }

  int total() {
    return total;
  }

  boolean overflowed() {
    return total > capacity;
  }

  /** The owner of a place, given that of the place before. */
  int owner(int place, int previous) {
    int rise = ownerFrom[place] - previous;
    return previous + (rise & ~rise >> 31);
  }

  int item(int place, int owner) {
    return place + itemMinusPlace[owner];
  }
}
