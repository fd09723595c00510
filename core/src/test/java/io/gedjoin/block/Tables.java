package io.gedjoin.block;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tables in a block's order, in which copies stay apart. */
final class Tables {
  private Tables() {}

  static GraphTable sorted(int count, Supplier<Graph> source, LabelLayout layout) {
    GraphTable.Builder table = new GraphTable.Builder();
    Stream.generate(source)
        .limit(count)
        .sorted(Comparator.comparing(new SortKey.Maker(layout)::of))
        .forEach(graph -> table.add(GraphCodec.toBytes(graph), List.of(new byte[1])));
    return table.build();
  }
}
