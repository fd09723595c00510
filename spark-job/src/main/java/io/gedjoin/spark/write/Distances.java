package io.gedjoin.spark.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gedjoin.edit.DecimalCosts;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigDecimal;

/** Turns steps into users' units, and remembers the answers, since a result has few distances. */
final class Distances {
  private static final int MOST_REMEMBERED = 1 << 16;

  /** A distance as the nearest double, and as the shortest decimal in ASCII. */
  record Spelling(double value, byte[] text) {}

  private final DecimalCosts costs;
  private final Long2ObjectOpenHashMap<Spelling> known = new Long2ObjectOpenHashMap<>();

  Distances(DecimalCosts costs) {
    this.costs = costs;
  }

  Spelling of(long steps) {
    Spelling spelling = known.get(steps);
    if (spelling == null) {
      BigDecimal decimal = costs.toDecimal(steps);
      spelling = new Spelling(decimal.doubleValue(), decimal.toPlainString().getBytes(US_ASCII));
      if (known.size() < MOST_REMEMBERED) {
        known.put(steps, spelling);
      }
    }
    return spelling;
  }
}
