/**
 * Changes a store on Spark. {@link io.gedjoin.spark.store.Batch} finds which graphs of an input are
 * stored already, and {@link io.gedjoin.spark.store.StoreWriter} adds, removes and compacts.
 */
@Internal
@NullMarked
package io.gedjoin.spark.store;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
