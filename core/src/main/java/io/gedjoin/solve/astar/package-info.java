/**
 * AStar+ and DFS+ of Chang et al., for unit costs and simple graphs. {@link
 * io.gedjoin.solve.astar.AStarSolver} is the entry point. One search tree serves both strategies,
 * and each {@link io.gedjoin.solve.astar.Estimate} is a way to bound all children of a partial
 * mapping.
 */
@Internal
@NullMarked
package io.gedjoin.solve.astar;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
