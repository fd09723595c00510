package io.gedjoin.join;

import io.gedjoin.block.Reach;
import io.gedjoin.block.Screen;
import io.gedjoin.bound.DamagePrices;
import io.gedjoin.edit.Costs;
import io.gedjoin.edit.RelativeThreshold;
import io.gedjoin.graph.Graph;
import io.gedjoin.solve.Budget;
import io.gedjoin.solve.small.SmallVerifier;
import java.io.Serializable;
import java.util.List;

/**
 * All that decides how pairs are filtered and verified. This is the serialized form of the
 * verifier: a task receives it and sets up its own {@link BlockJoin} once.
 *
 * @param threshold in the whole steps of the costs; no pair has a greater one
 * @param relative lowers the threshold for small pairs
 * @param budget the most search nodes for one pair, all rounds together
 */
public record JoinSettings(
    Costs costs,
    long threshold,
    RelativeThreshold relative,
    Filters filters,
    IndexChoice index,
    Algorithm algorithm,
    Budget budget,
    Timing timing)
    implements Serializable {
  /** Some seconds of one core. */
  public static final Budget DEFAULT_BUDGET = new Budget(100_000_000);

  /**
   * The tuned screens scan a block many graphs at a time, which would leave a paper's index nothing
   * to save. Behind one, automatic filters are the papers' bounds that it does not imply.
   */
  public JoinSettings {
    if (filters.tuned() && index.isFromPaper()) {
      filters = new Filters(false, index.isSegos() ? List.of("label", "branch") : List.of("star"));
    }
  }

  /** With one threshold for all pairs. */
  public JoinSettings(
      Costs costs,
      long threshold,
      Filters filters,
      IndexChoice index,
      Algorithm algorithm,
      Budget budget) {
    this(costs, threshold, RelativeThreshold.NONE, filters, index, algorithm, budget, Timing.NONE);
  }

  /** The default choices. */
  public static JoinSettings of(Costs costs, long threshold) {
    return new JoinSettings(
        costs, threshold, Filters.AUTO, IndexChoice.AUTO, Algorithm.AUTO, DEFAULT_BUDGET);
  }

  public JoinSettings with(RelativeThreshold newRelative) {
    return new JoinSettings(
        costs, threshold, newRelative, filters, index, algorithm, budget, timing);
  }

  public JoinSettings with(Budget newBudget) {
    return new JoinSettings(
        costs, threshold, relative, filters, index, algorithm, newBudget, timing);
  }

  public JoinSettings with(Timing newTiming) {
    return new JoinSettings(
        costs, threshold, relative, filters, index, algorithm, budget, newTiming);
  }

  public JoinSettings withThreshold(long newThreshold) {
    return new JoinSettings(
        costs, newThreshold, relative, filters, index, algorithm, budget, timing);
  }

  /** The threshold of one pair. */
  public long threshold(Graph left, Graph right) {
    return Math.min(threshold, relative.between(left, right));
  }

  /** The one choice of how candidates are found. */
  public CandidateStrategy strategy() {
    if (index.isFromPaper()) {
      return CandidateStrategy.PAPER_INDEX;
    }
    if (filters.tuned()) {
      return CandidateStrategy.TUNED;
    }
    return index.isAuto() ? CandidateStrategy.SKELETON_INDEX : CandidateStrategy.EVERY_PAIR;
  }

  /** Whether the index, the filters and the algorithm are all the default ones. */
  public boolean isAutomatic() {
    return strategy() == CandidateStrategy.TUNED && index.isAuto() && algorithm.isAuto();
  }

  /** Whether a probe's pairs with small graphs go to the tuned verifier. */
  public boolean getsTreeBound(Graph probe) {
    return algorithm.isAuto() && SmallVerifier.serves(probe);
  }

  /** The chosen index and filters for one block, which pass a probe's candidates on. */
  public Screen screen(IndexedBlock block, Reach.Scope scope) {
    Reach.Rule rule = rule(scope);
    Screen screen = strategy().open(block, this, rule);
    for (String bound : filters.bounds()) {
      screen = FilteredScreen.behind(screen, bound, costs, block.block(), rule);
    }
    return screen;
  }

  public Reach.Rule rule(Reach.Scope scope) {
    return new Reach.Rule(new DamagePrices(costs), threshold, relative, index.isAuto(), scope);
  }

  public JoinSettings with(Costs newCosts) {
    return new JoinSettings(
        newCosts, threshold, relative, filters, index, algorithm, budget, timing);
  }

  /** The same join, seen from its right side. */
  public JoinSettings reversed() {
    return new JoinSettings(
        costs.reversed(), threshold, relative, filters, index, algorithm, budget, timing);
  }
}
