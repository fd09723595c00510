package io.gedjoin.search;

import java.util.List;

/**
 * The answer to a query. Distances are the cost of turning the query into the other graph.
 *
 * @param neighbors those that are certain, nearest first; ties go by id, in UTF-8 byte order
 * @param undecided every other graph that might be a neighbour, since the budget ran out
 */
public record SearchResult(List<Neighbor> neighbors, List<Undecided> undecided) {
  /** A graph and its exact distance. */
  public record Neighbor(String id, double distance) {}

  /** A graph and proved bounds on its distance. They are equal if only its rank is open. */
  public record Undecided(String id, double lower, double upper) {}

  /** Whether {@link #neighbors} is the whole answer. */
  public boolean isComplete() {
    return undecided.isEmpty();
  }
}
