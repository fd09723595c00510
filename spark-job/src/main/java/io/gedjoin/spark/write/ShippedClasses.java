package io.gedjoin.spark.write;

import java.util.List;

/** What this package sends through Spark's serializer. */
public final class ShippedClasses {
  public static final List<Class<?>> ALL = List.of(PartWriter.Part.class, String[][].class);

  private ShippedClasses() {}
}
