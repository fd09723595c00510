/**
 * Result files. A {@code Table} names the columns and spells a row, a {@code RowWriter} encodes
 * rows in one format, and {@code PartWriter} runs the tasks and publishes their parts.
 */
@Internal
@NullMarked
package io.gedjoin.spark.write;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
