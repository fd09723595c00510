package io.gedjoin.spark.plan;

import io.gedjoin.block.BlockSummary;
import io.gedjoin.block.Cell;
import io.gedjoin.block.Reach;
import io.gedjoin.block.Shape;
import java.util.List;

/** What this stage has Spark serialize. */
public final class ShippedClasses {
  public static final List<Class<?>> ALL =
      List.of(
          Sample.class,
          PreparedBlock.class,
          BlockFile.class,
          BlockSummary.class,
          Cell.class,
          Shape.class,
          Tile.class,
          Visit.class,
          GraphLookup.Found.class,
          ListedPairs.Strays.class,
          Reach.Scope.class);

  private ShippedClasses() {}
}
