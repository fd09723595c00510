/** Minimum-cost assignment on plain matrices. It knows nothing of graphs. */
@Internal
@NullMarked
package io.gedjoin.assign;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
