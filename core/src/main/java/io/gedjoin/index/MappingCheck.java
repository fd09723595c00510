package io.gedjoin.index;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * SEGOS's DC stage: the mapping distance of a graph that the aggregation bounds left open. If more
 * than half of its stars were seen, their partial distance comes first, and the dynamic Hungarian
 * method goes on from it. One thread's own.
 */
final class MappingCheck {
  private final Segos index;
  private final Matcher matcher;

  /** The mapping distances so far that were begun, and those that were computed to the end. */
  long begun;

  long completed;

  MappingCheck(Segos index, Prices prices) {
    this.index = index;
    matcher = new Matcher(prices, index.stars);
  }

  /** The ids of the seen stars must ascend. */
  boolean passes(Query query, long threshold, int graph, int[] seenStars) {
    Segos.Member member = index.member(graph);
    int seen = 0;
    for (int at = 0; at < seenStars.length; at++) {
      boolean repeated = at > 0 && seenStars[at] == seenStars[at - 1];
      seen += repeated ? 0 : member.stars.countOf(seenStars[at]);
    }
    IntPredicate first =
        2 * seen > member.stars.size ? id -> Arrays.binarySearch(seenStars, id) >= 0 : id -> true;
    long limit = ListScan.limit(query, member.greatestDegree, threshold);
    long distance = matcher.between(query, member.stars, limit, first);
    begun++;
    completed += matcher.isComplete() ? 1 : 0;
    return distance <= limit;
  }
}
