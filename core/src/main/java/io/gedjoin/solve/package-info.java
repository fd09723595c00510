/**
 * The promises that solvers make, one type for each: a {@link io.gedjoin.solve.Verifier} decides a
 * pair against a threshold, an {@link io.gedjoin.solve.ExactSolver} finds the minimum and an {@link
 * io.gedjoin.solve.Approximator} may overshoot. Each family of solvers has a package below this
 * one.
 */
@Internal
@NullMarked
package io.gedjoin.solve;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
