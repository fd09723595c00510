/**
 * Many graphs in flat arrays, with all that screens them. A {@link io.gedjoin.block.Block} is
 * prepared once. A {@link io.gedjoin.block.Probe} is one graph that is tested against blocks: first
 * against many graphs at a time, then against single ones. Every screen only drops pairs that are
 * proved too far.
 */
@Internal
@NullMarked
package io.gedjoin.block;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
