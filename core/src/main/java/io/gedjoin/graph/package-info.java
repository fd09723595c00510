/**
 * The graph that every other package works on. Labels are ints, and a {@link
 * io.gedjoin.graph.LabelDictionary} holds their text. Make a graph with {@link
 * io.gedjoin.graph.GraphBuilder}; {@link io.gedjoin.graph.GraphCodec} turns it into bytes.
 */
@Internal
@NullMarked
package io.gedjoin.graph;

import io.gedjoin.Internal;
import org.jspecify.annotations.NullMarked;
