package io.gedjoin.spark.plan;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;

/**
 * Turns one iterator into another, a step at a time, so that a task never holds all its output. A
 * stream's {@code flatMap} would, when it is read through an iterator.
 */
public final class LazyFlatMap<S, T> implements Iterator<T> {
  private final Iterator<S> source;
  private final Function<Iterator<S>, Iterator<T>> step;
  private Iterator<T> current = Collections.emptyIterator();

  /** Each step must take at least one item of the source. */
  public LazyFlatMap(Iterator<S> source, Function<Iterator<S>, Iterator<T>> step) {
    this.source = source;
    this.step = step;
  }

  @Override
  public boolean hasNext() {
    while (!current.hasNext() && source.hasNext()) {
      current = step.apply(source);
    }
    return current.hasNext();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.next();
  }
}
