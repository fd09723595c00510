/**
 * Graphs to blocks, and block pairs to tasks. {@link io.gedjoin.spark.plan.BlockPlanner} sorts the
 * input by size and formula and writes prepared blocks; the driver keeps only their summaries.
 * {@link io.gedjoin.spark.plan.TaskPlanner} drops the block pairs that cannot match and tiles the
 * rest, so that each pair of graphs has one owner.
 */
@Internal
@NullMarked
package io.gedjoin.spark.plan;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
