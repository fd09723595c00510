/**
 * The nearest neighbours of one query among blocks in memory. A {@link io.gedjoin.nearest.Searcher}
 * does the work, a {@link io.gedjoin.nearest.Goal} says what is wanted, and {@link
 * io.gedjoin.nearest.Verdict} tells the certain neighbours from those that the budget left open.
 */
@Internal
@NullMarked
package io.gedjoin.nearest;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
