/**
 * Files to batches of encoded graphs, on the executors, with every record accounted for. Start at
 * {@link io.gedjoin.spark.read.InputReader}.
 */
@Internal
@NullMarked
package io.gedjoin.spark.read;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
