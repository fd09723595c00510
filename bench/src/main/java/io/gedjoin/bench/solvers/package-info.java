/**
 * Holds the solvers against published distances, their papers and each other. Each class with a
 * main method takes the folder of the benchmark data, and prints Markdown tables of thread CPU
 * time.
 */
@Internal
@NullMarked
package io.gedjoin.bench.solvers;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
