/**
 * The command line: options to jobs, progress and summaries to standard error, failures to exit
 * codes. Parsing needs no Spark on the class path. Start at {@link io.gedjoin.spark.cli.Main}.
 */
@Internal
@NullMarked
package io.gedjoin.spark.cli;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
