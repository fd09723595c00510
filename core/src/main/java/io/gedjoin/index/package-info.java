/**
 * The papers' indexes: a query goes in, and a superset of its matches comes out. {@link
 * io.gedjoin.index.Segos} lists graphs under their stars, and {@link io.gedjoin.index.BranchTree}
 * nests them by their branches. Both are a {@link io.gedjoin.index.GraphIndex}, hold for any costs
 * and any kind of graph, and end in the same dynamic assignment of neighbourhoods.
 */
@Internal
@NullMarked
package io.gedjoin.index;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
