package io.gedjoin.spark.plan;

import io.gedjoin.block.BlockSummary;
import java.io.Serializable;

/**
 * All that the driver keeps of a block.
 *
 * @param unpreparedBytes what it may grow by in memory, for what its file leaves out
 */
public record PreparedBlock(BlockFile file, BlockSummary summary, long unpreparedBytes)
    implements Serializable {}
