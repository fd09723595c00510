/**
 * What edits cost. Users give {@link io.gedjoin.edit.DecimalCosts}; bounds and solvers see whole
 * {@link io.gedjoin.edit.Costs}, so sums are exact. A {@link io.gedjoin.edit.VertexMapping}
 * determines an edit path and its price.
 */
@Internal
@NullMarked
package io.gedjoin.edit;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
