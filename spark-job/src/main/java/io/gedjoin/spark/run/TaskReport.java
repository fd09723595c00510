package io.gedjoin.spark.run;

import java.io.Serializable;
import java.util.Map;

/**
 * All that a task returns. Counts travel here and not in accumulators, so a retried task counts
 * once.
 *
 * @param open the pairs whose budget ran out
 * @param funnel the pairs left after each stage before verification
 */
record TaskReport(
    Spool matches,
    Spool open,
    Map<Long, Long> pairsByDistance,
    Map<String, Long> funnel,
    long searchNodes)
    implements Serializable {}
