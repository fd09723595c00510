/**
 * Wires the stages into whole jobs: checks the output directory, reads, joins, writes and sums up.
 */
@Internal
@NullMarked
package io.gedjoin.spark.api;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
