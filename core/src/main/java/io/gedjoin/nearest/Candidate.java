package io.gedjoin.nearest;

import io.gedjoin.solve.Outcome;

/** A graph of a shard, and what is known of its distance from the current query. */
final class Candidate {
  final int block;
  final int index;

  /** The smallest of its copies'. */
  final byte[] id;

  /** The pair's relative threshold. */
  final long threshold;

  long lower;
  long upper = Outcome.UNBOUNDED;

  /** The fewest edges that the pair deletes. */
  int deletions;

  /** The greatest distance at which the graph itself wants to hear of the query, or -1. */
  long partnerReach = -1;

  /** The greatest price at which it has use for a path that was found anyway, or -1. */
  long partnerCut = -1;

  /** The search nodes that the pair has taken. */
  long spent;

  long nanos;

  /** The least limit at which it has had its first round. */
  long triedAt = Long.MAX_VALUE;

  Candidate(int block, int index, byte[] id, long threshold) {
    this.block = block;
    this.index = index;
    this.id = id;
    this.threshold = threshold;
  }

  /** Whether more search could rule it in or out at a limit. */
  boolean isOpenAt(long limit) {
    return lower < upper && lower <= limit;
  }

  /** The greatest distance within a limit that would improve on the known path. */
  long sought(long limit) {
    return Math.min(limit, upper - 1);
  }

  void narrow(long newLower, long newUpper) {
    lower = Math.max(lower, newLower);
    upper = Math.min(upper, newUpper);
  }

  Hit hitOf(byte[] copy, byte[] graph) {
    return new Hit(copy, lower, upper, upper <= threshold, graph, spent, nanos);
  }
}
