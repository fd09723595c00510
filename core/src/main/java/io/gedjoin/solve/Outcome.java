package io.gedjoin.solve;

/** What is known about one pair. In every case {@code lower() <= distance <= upper()}. */
public sealed interface Outcome {
  /** The upper bound of a pair for which no edit path was priced. */
  long UNBOUNDED = Long.MAX_VALUE;

  long lower();

  long upper();

  /** Names what two proved bounds say about the threshold. */
  static Outcome of(long lower, long upper, long threshold) {
    if (lower > threshold) {
      return new Beyond(lower, upper);
    }
    if (upper > threshold) {
      return new Undecided(lower, upper);
    }
    return lower == upper ? new Exact(lower) : new Within(lower, upper);
  }

  /** Whether more search could change what a join reports for the pair. */
  default boolean isOpen() {
    return this instanceof Within || this instanceof Undecided;
  }

  /** A match, with its distance proved. */
  record Exact(long distance) implements Outcome {
    @Override
    public long lower() {
      return distance;
    }

    @Override
    public long upper() {
      return distance;
    }
  }

  /** A match whose budget ran out: {@code lower < upper <= threshold}. */
  record Within(long lower, long upper) implements Outcome {}

  /** No match: {@code threshold < lower}. */
  record Beyond(long lower, long upper) implements Outcome {}

  /** The budget ran out: {@code lower <= threshold < upper}. */
  record Undecided(long lower, long upper) implements Outcome {}
}
