package io.gedjoin.join;

import io.gedjoin.block.Reach;
import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.solve.Budget;
import java.io.Serializable;
import java.util.List;

/**
 * All that decides how pairs are filtered and verified. This is the serialized form of the
 * verifier: a task receives it and sets up its own {@link BlockJoin} once.
 *
 * @param threshold in the whole steps of the costs
 * @param budget the most search nodes for one pair, all rounds together
 */
public record JoinSettings(
    Costs costs,
    long threshold,
    Filters filters,
    IndexChoice index,
    Algorithm algorithm,
    Budget budget)
    implements Serializable {
  /** Some seconds of one core. */
  public static final Budget DEFAULT_BUDGET = new Budget(100_000_000);

  /**
   * The tuned screens scan a block many graphs at a time, which would leave a paper's index nothing
   * to save. Behind one, automatic filters are the papers' bounds that it does not imply.
   */
  public JoinSettings {
    if (filters.tuned() && index.isFromPaper()) {
      filters =
          new Filters(
              false, index == IndexChoice.SEGOS ? List.of("label", "branch") : List.of("star"));
    }
  }

  /** The default choices. */
  public static JoinSettings of(Costs costs, long threshold) {
    return new JoinSettings(
        costs, threshold, Filters.AUTO, IndexChoice.AUTO, Algorithm.AUTO, DEFAULT_BUDGET);
  }

  /** Whether pairs are ruled out by their sizes, as every index and the tuned filters do. */
  public boolean screensSizes() {
    return filters.tuned() || index != IndexChoice.SCAN;
  }

  public Reach.Rule rule(Reach.Scope scope) {
    return new Reach.Rule(new DamagePrices(costs), threshold, index == IndexChoice.AUTO, scope);
  }

  /**
   * The settings for graphs that have lost the labels whose change is free. No distance differs,
   * and the screens can count on every damage having a price.
   */
  public JoinSettings withoutFreeRelabelling() {
    Costs priced =
        new Costs(
            costs.vertexRelabel() > 0
                ? costs.vertexRelabel()
                : costs.vertexDelete() + costs.vertexInsert(),
            costs.vertexDelete(),
            costs.vertexInsert(),
            costs.edgeRelabel() > 0 ? costs.edgeRelabel() : costs.edgeDelete() + costs.edgeInsert(),
            costs.edgeDelete(),
            costs.edgeInsert());
    return new JoinSettings(priced, threshold, filters, index, algorithm, budget);
  }

  /** The same join, seen from its right side. */
  public JoinSettings reversed() {
    return new JoinSettings(costs.reversed(), threshold, filters, index, algorithm, budget);
  }
}
