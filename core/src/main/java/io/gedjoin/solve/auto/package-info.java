/**
 * The default solver, for any costs and any kind of graph. {@link io.gedjoin.solve.auto.AutoSolver}
 * shares a pair's budget among a local search for good mappings, the frontier search of the sparse
 * package for near pairs, and an assignment search for distant or dense ones.
 */
@Internal
@NullMarked
package io.gedjoin.solve.auto;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
