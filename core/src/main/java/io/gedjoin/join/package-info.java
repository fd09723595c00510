/**
 * Filter and verify for blocks in memory. {@link io.gedjoin.join.TableAssembler} sorts graphs and
 * collapses their copies, {@link io.gedjoin.join.BlockJoin} tests a table against prepared blocks,
 * and {@link io.gedjoin.join.Solvers} is the one place that picks a solver by name.
 */
@Internal
@NullMarked
package io.gedjoin.join;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
