/**
 * CSI_GED of Gouda and Hassaan, for unit costs and simple graphs: backtracking that maps edges
 * rather than vertices. {@link io.gedjoin.solve.csi.CsiSolver} is the entry point, and each {@link
 * io.gedjoin.solve.csi.Heuristic} can be turned off to see what it saves.
 */
@Internal
@NullMarked
package io.gedjoin.solve.csi;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
