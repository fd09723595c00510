package io.gedjoin.spark.read;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value that the tasks of an executor share, and so must not change. It is for what grows with
 * the number of labels, of which a closure would give each task its own megabytes.
 */
public final class Shared<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<JavaSerialized<T>> broadcast;

  public Shared(JavaSparkContext spark, T value) {
    broadcast = spark.broadcast(new JavaSerialized<>(value));
  }

  public T get() {
    return broadcast.value().value;
  }
}
