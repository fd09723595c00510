package io.gedjoin.spark.run;

import io.gedjoin.edit.Costs;
import io.gedjoin.join.Algorithm;
import io.gedjoin.solve.Budget;
import java.io.Serializable;

/**
 * How to measure a pair when there is no threshold.
 *
 * @param k read only by {@code kbest}
 * @param budget the most search nodes for one pair, all rounds together
 */
public record DistanceSettings(
    Costs costs, Algorithm algorithm, int k, Budget budget, boolean editPaths)
    implements Serializable {}
