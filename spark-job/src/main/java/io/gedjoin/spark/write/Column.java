package io.gedjoin.spark.write;

import java.io.Serializable;

/** A column of a result table. */
record Column(String name, Type type) implements Serializable {
  /** What the cells hold. */
  enum Type {
    TEXT,
    INTEGER,
    BOOLEAN,
    DISTANCE
  }

  static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  static Column integer(String name) {
    return new Column(name, Type.INTEGER);
  }

  static Column bool(String name) {
    return new Column(name, Type.BOOLEAN);
  }

  static Column distance(String name) {
    return new Column(name, Type.DISTANCE);
  }
}
