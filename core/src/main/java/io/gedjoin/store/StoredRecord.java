package io.gedjoin.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.ByteWriter;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import java.util.ArrayList;
import java.util.List;

/**
 * A graph as it was added. A block keeps one graph for all isomorphic copies, which is enough for
 * distances; an edit path needs each copy's own vertices.
 *
 * @param id in UTF-8
 * @param graph encoded, with the store's label codes
 * @param names what the input calls the vertices, encoded
 */
public record StoredRecord(byte[] id, byte[] graph, byte[] names) {
  /** The first number of encoded names: they are listed, or count up from 0 or from 1. */
  private static final int LISTED = 2;

  public static StoredRecord of(String id, Graph graph, List<String> vertexNames) {
    int first = 0;
    while (first < LISTED && !countUpFrom(first, vertexNames)) {
      first++;
    }
    ByteWriter names = new ByteWriter();
    names.writeNumber(first);
    if (first == LISTED) {
      vertexNames.forEach(name -> names.writeBytes(name.getBytes(UTF_8)));
    }
    return new StoredRecord(id.getBytes(UTF_8), GraphCodec.toBytes(graph), names.toArray());
  }

  public static StoredRecord read(ByteReader in) {
    return new StoredRecord(in.readBytes(), in.readBytes(), in.readBytes());
  }

  public void write(ByteWriter out) {
    out.writeBytes(id);
    out.writeBytes(graph);
    out.writeBytes(names);
  }

  public Graph decode() {
    return GraphCodec.read(new ByteReader(graph));
  }

  public List<String> vertexNames() {
    ByteReader in = new ByteReader(names);
    int first = in.readInt();
    int vertexCount = new ByteReader(graph).readInt() >> 1;
    List<String> list = new ArrayList<>(vertexCount);
    for (int v = 0; v < vertexCount; v++) {
      list.add(first == LISTED ? new String(in.readBytes(), UTF_8) : Integer.toString(first + v));
    }
    return list;
  }

  private static boolean countUpFrom(int first, List<String> names) {
    for (int v = 0; v < names.size(); v++) {
      if (!names.get(v).equals(Integer.toString(first + v))) {
        return false;
      }
    }
    return true;
  }
}
