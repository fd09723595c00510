package io.gedjoin.spark.api;

/** What a command line asks for: a {@link Job}, or the {@link Upkeep} of a store. */
public interface Operation {
  String command();
}
