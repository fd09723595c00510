package io.gedjoin.spark.plan;

import io.gedjoin.block.Cell;
import io.gedjoin.bound.DamagePrices;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * {@link Targets} in runs that a task can hold, and which of them a query should ask.
 *
 * @param blocks for each shelf, the places of its blocks
 * @param sizes for each shelf, how many graphs it has of each vertex count
 */
public record Shelves(List<int[]> blocks, List<TreeMap<Integer, Integer>> sizes)
    implements Serializable {
  public static Shelves of(Targets targets, long mostBytes) {
    List<int[]> runs = targets.runs(mostBytes);
    List<TreeMap<Integer, Integer>> sizes = new ArrayList<>();
    for (int[] run : runs) {
      TreeMap<Integer, Integer> counts = new TreeMap<>();
      for (int place : run) {
        for (Cell cell : targets.summaries().get(place).cells()) {
          counts.merge(cell.shape().vertices(), cell.to() - cell.from(), Integer::sum);
        }
      }
      sizes.add(counts);
    }
    return new Shelves(runs, sizes);
  }

  public int count() {
    return blocks.size();
  }

  /** The shelf that is likeliest to have near neighbours of a graph with that many vertices. */
  public int home(int vertices) {
    int home = 0;
    double most = 0;
    for (int shelf = 0; shelf < count(); shelf++) {
      double weight = 0;
      for (Map.Entry<Integer, Integer> size : sizes.get(shelf).entrySet()) {
        double gap = 1.0 + Math.abs(size.getKey() - vertices);
        weight += size.getValue() / (gap * gap * gap);
      }
      if (weight > most) {
        most = weight;
        home = shelf;
      }
    }
    return home;
  }

  /** False if the sizes alone put all the shelf's graphs beyond that distance. */
  public boolean mayHold(int shelf, int vertices, DamagePrices prices, long distance) {
    return Stream.of(sizes.get(shelf).floorKey(vertices), sizes.get(shelf).ceilingKey(vertices))
        .anyMatch(size -> size != null && prices.ofSizes(size - vertices, 0) <= distance);
  }
}
