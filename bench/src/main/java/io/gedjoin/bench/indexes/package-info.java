/** The index papers' measures. {@link io.gedjoin.bench.indexes.Indexes} prints them. */
@Internal
@NullMarked
package io.gedjoin.bench.indexes;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
