package io.gedjoin.join;

import io.gedjoin.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides a pair's budget into rounds. The first is so small that no pair holds up the task that
 * found it. Each later one starts the search again with many times the nodes, so little is wasted.
 */
public final class Rounds {
  private static final long[] NODES = {100_000, 2_000_000, 20_000_000};

  private Rounds() {}

  /** At least one round; together they make the whole budget. */
  public static List<Budget> of(Budget whole) {
    List<Budget> rounds = new ArrayList<>();
    Budget left = whole;
    for (long nodes : NODES) {
      // A last round smaller than the one before it could only repeat it.
      if (left.nodes() >= 3 * nodes) {
        rounds.add(new Budget(nodes));
        left = left.minus(nodes);
      }
    }
    rounds.add(left);
    return rounds;
  }
}
