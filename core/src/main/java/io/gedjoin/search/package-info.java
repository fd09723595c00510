/**
 * gedjoin's search for a service to embed: plain Java, exact, and safe for many threads. Start at
 * {@link io.gedjoin.search.GraphSearch}. This is the only package of the core library that is meant
 * for other programs; any release may change the others.
 */
@NullMarked
package io.gedjoin.search;

import org.jspecify.annotations.NullMarked;
