package io.gedjoin.block;

import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Encoded graphs, each with the ids of all its isomorphic copies.
 *
 * @param firstGraphByte per graph, and one more for the end
 * @param firstIdByte likewise; each id is its length and its UTF-8 bytes
 * @param firstCopy per graph, and one more: how many ids the earlier graphs have
 */
public record GraphTable(
    byte[] graphBytes, int[] firstGraphByte, byte[] idBytes, int[] firstIdByte, int[] firstCopy) {

  public int size() {
    return firstGraphByte.length - 1;
  }

  public Graph graph(int index) {
    return GraphCodec.read(new ByteReader(graphBytes, firstGraphByte[index]));
  }

  public int copies(int index) {
    return firstCopy[index + 1] - firstCopy[index];
  }

  /** The copies of all graphs from one index up to another. */
  public int copies(int from, int to) {
    return firstCopy[to] - firstCopy[from];
  }

  /** The encoded ids of a graph's copies. */
  public byte[] ids(int index) {
    return Arrays.copyOfRange(idBytes, firstIdByte[index], firstIdByte[index + 1]);
  }

  /** The smallest id of a graph that has any copy. */
  public byte[] firstId(int index) {
    return new ByteReader(idBytes, firstIdByte[index]).readBytes();
  }

  /** The ids of a graph's copies, in byte order. */
  public List<byte[]> idList(int index) {
    List<byte[]> ids = new ArrayList<>(copies(index));
    ByteReader in = new ByteReader(idBytes, firstIdByte[index]);
    while (in.position() < firstIdByte[index + 1]) {
      ids.add(in.readBytes());
    }
    return ids;
  }

  /** The same graphs in the same places, less some ids. A graph may be left with no copy. */
  public GraphTable without(Predicate<byte[]> removed) {
    ByteReader in = new ByteReader(idBytes);
    ByteWriter kept = new ByteWriter();
    int[] keptFirstByte = new int[size() + 1];
    int[] keptFirstCopy = new int[size() + 1];
    int count = 0;
    for (int index = 0; index < size(); index++) {
      while (in.position() < firstIdByte[index + 1]) {
        byte[] id = in.readBytes();
        if (!removed.test(id)) {
          kept.writeBytes(id);
          count++;
        }
      }
      keptFirstByte[index + 1] = kept.size();
      keptFirstCopy[index + 1] = count;
    }
    return new GraphTable(graphBytes, firstGraphByte, kept.toArray(), keptFirstByte, keptFirstCopy);
  }

  /** Collects graphs in the order that the table will have. */
  public static final class Builder {
    private final ByteWriter graphBytes = new ByteWriter();
    private final ByteWriter idBytes = new ByteWriter();
    private final IntArrayList firstGraphByte = IntArrayList.of(0);
    private final IntArrayList firstIdByte = IntArrayList.of(0);
    private final IntArrayList firstCopy = IntArrayList.of(0);

    public void add(byte[] encodedGraph, List<byte[]> ids) {
      graphBytes.append(encodedGraph, 0, encodedGraph.length);
      ids.forEach(idBytes::writeBytes);
      firstGraphByte.add(graphBytes.size());
      firstIdByte.add(idBytes.size());
      firstCopy.add(firstCopy.topInt() + ids.size());
    }

    public GraphTable build() {
      return new GraphTable(
          graphBytes.toArray(),
          firstGraphByte.toIntArray(),
          idBytes.toArray(),
          firstIdByte.toIntArray(),
          firstCopy.toIntArray());
    }
  }
}
