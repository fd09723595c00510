package io.gedjoin.spark.plan;

import io.gedjoin.block.BlockSummary;
import java.io.Serializable;

/** All that the driver keeps of a block. */
public record PreparedBlock(BlockFile file, BlockSummary summary) implements Serializable {}
