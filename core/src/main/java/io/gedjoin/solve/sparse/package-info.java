/**
 * The exact search for near pairs of sparse graphs of any size and kind, under any costs.
 * SparseSolver is the entry point, and Search explains why its prunings are sound.
 */
@Internal
@NullMarked
package io.gedjoin.solve.sparse;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
