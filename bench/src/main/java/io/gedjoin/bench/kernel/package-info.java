/** JMH benchmarks of the screens and the verifiers. */
@Internal
@NullMarked
package io.gedjoin.bench.kernel;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
