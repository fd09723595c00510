package io.gedjoin.spark.run;

/**
 * A pair with the edit path that costs its upper bound.
 *
 * @param mapping JSON in UTF-8, or nothing if there is no path
 * @param operations likewise
 */
public record Measured(Pair pair, byte[] mapping, byte[] operations) {}
