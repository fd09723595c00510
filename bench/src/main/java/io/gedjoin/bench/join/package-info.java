/**
 * Whole commands, timed side by side. {@code bench/run} starts {@link
 * io.gedjoin.bench.join.JoinBenchmark}.
 */
@Internal
@NullMarked
package io.gedjoin.bench.join;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
