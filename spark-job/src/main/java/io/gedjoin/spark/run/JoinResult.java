package io.gedjoin.spark.run;

import java.util.Map;
import java.util.SortedMap;
import org.apache.spark.api.java.JavaRDD;

/**
 * A finished join. The pairs are read from the work folder when they are asked for.
 *
 * @param pairsByDistance by distance in whole steps
 * @param funnel the pairs left after each stage, in order
 * @param seconds the wall time of each stage
 * @param plan counts that describe how the work was cut
 */
public record JoinResult(
    JavaRDD<Pair> pairs,
    JavaRDD<Pair> undecided,
    long pairCount,
    long undecidedCount,
    SortedMap<Long, Long> pairsByDistance,
    Map<String, Long> funnel,
    Map<String, Double> seconds,
    Map<String, Long> plan) {}
