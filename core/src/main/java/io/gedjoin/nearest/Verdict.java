package io.gedjoin.nearest;

import java.util.ArrayList;
import java.util.List;

/**
 * The answer to a query. Both lists are in the order of their lower bounds and then their ids.
 *
 * @param neighbors graphs with a proved distance that are wanted however the open ones turn out
 * @param undecided every other graph that might be wanted; its distance may be known
 */
public record Verdict(List<Hit> neighbors, List<Hit> undecided) {
  /** The hits must hold every graph that is not proved unwanted. */
  public static Verdict of(List<Hit> hits, Goal goal) {
    Goal cut = goal.after(hits);
    List<Hit> ranked =
        hits.stream()
            .filter(hit -> hit.lower() <= cut.limitFor(hit.id()))
            .sorted(Hit.BY_LOWER)
            .toList();
    List<Hit> neighbors = new ArrayList<>();
    List<Hit> undecided = new ArrayList<>();
    int mayBeAhead = 0;
    for (int at = 0; at < ranked.size(); at++) {
      Hit hit = ranked.get(at);
      if (!goal.withTies() || hit.lower() > ranked.get(mayBeAhead).lower()) {
        mayBeAhead = at;
      }
      (hit.lower() == hit.upper() && mayBeAhead < goal.count() ? neighbors : undecided).add(hit);
    }
    return new Verdict(neighbors, undecided);
  }
}
