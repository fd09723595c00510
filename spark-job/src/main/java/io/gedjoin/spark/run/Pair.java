package io.gedjoin.spark.run;

import java.io.Serializable;

/**
 * Two graphs by their ids in UTF-8, and bounds on their distance in whole steps, which are equal
 * for a match.
 */
public record Pair(byte[] leftId, byte[] rightId, long lower, long upper) implements Serializable {}
