package io.gedjoin.testing;

import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;

/** Seeded families of simple graphs that are large, symmetric or both. */
public final class HardGraphs {
  private static final int CARBON = 0;
  private static final int NITROGEN = 1;
  private static final int OXYGEN = 2;

  /** A name, and a source of the family's members. */
  public record Family(String name, Function<Random, Graph> member) {}

  public static final List<Family> FAMILIES =
      List.of(
          new Family("peptide, 40 residues", random -> peptide(40, random)),
          new Family("fullerene C60", random -> fullereneTube(4)),
          new Family("fullerene C200", random -> fullereneTube(18)),
          new Family("chain of 10,000", random -> chain(10_000)),
          new Family("hub of 5,000 leaves", random -> hub(5_000, 1)),
          new Family("hub of 1,000 arms", random -> hub(1_000, 3)),
          new Family("5,000 isolated", random -> union(chain(20), copies(chain(1), 5_000))),
          new Family("500 hexagons", random -> copies(cycle(6), 500)),
          new Family("cycles, 240 in all", random -> cycles(240, 3 + random.nextInt(4))),
          new Family("cubic, 100", random -> regular(100, 3, random)),
          new Family("cubic, 1,000", random -> regular(1_000, 3, random)),
          new Family("4-regular, 50", random -> regular(50, 4, random)),
          new Family("complete, 30", random -> complete(30)),
          new Family("grid 30 x 30", random -> grid(30, 30)),
          new Family("tree of 200", random -> tree(200, random)),
          new Family("cycle of 200", random -> cycle(200)),
          new Family("random, 1,024", random -> labelled(1_024, 4_096, random)));

  private HardGraphs() {}

  public static Graph chain(int size) {
    return grid(1, size);
  }

  public static Graph cycle(int size) {
    GraphBuilder builder = vertices(size);
    for (int v = 0; v < size; v++) {
      builder.addEdge(v, (v + 1) % size, 0);
    }
    return builder.build(false);
  }

  private static Graph cycles(int size, int count) {
    return copies(cycle(size / count), count);
  }

  public static Graph grid(int rows, int columns) {
    GraphBuilder builder = vertices(rows * columns);
    for (int v = 0; v < rows * columns; v++) {
      if (v % columns > 0) {
        builder.addEdge(v - 1, v, 0);
      }
      if (v >= columns) {
        builder.addEdge(v - columns, v, 0);
      }
    }
    return builder.build(false);
  }

  public static Graph complete(int size) {
    GraphBuilder builder = vertices(size);
    for (int v = 0; v < size; v++) {
      for (int u = 0; u < v; u++) {
        builder.addEdge(u, v, 0);
      }
    }
    return builder.build(false);
  }

  public static Graph hub(int arms, int armLength) {
    GraphBuilder builder = vertices(1 + arms * armLength);
    for (int v = 1; v <= arms * armLength; v++) {
      builder.addEdge((v - 1) % armLength == 0 ? 0 : v - 1, v, 0);
    }
    return builder.build(false);
  }

  /** Unlabelled; each vertex hangs from one of the few before it, which makes it deep and thin. */
  public static Graph tree(int size, Random random) {
    GraphBuilder builder = vertices(size);
    for (int v = 1; v < size; v++) {
      builder.addEdge(v - 1 - random.nextInt(Math.min(v, 6)), v, 0);
    }
    return builder.build(false);
  }

  /** Rings of ten atoms between two caps of six pentagons: 20 atoms, and 10 more for each belt. */
  public static Graph fullereneTube(int belts) {
    int rings = belts + 1;
    GraphBuilder builder = vertices(10 * rings + 10);
    for (int v = 0; v < 10 * rings; v++) {
      builder.addEdge(v, v - v % 10 + (v + 1) % 10, 0);
      if (v % 2 == 1 && v + 10 < 10 * rings) {
        builder.addEdge(v, v + 9, 0);
      }
    }
    for (int i = 0; i < 5; i++) {
      int top = 10 * rings;
      builder.addEdge(top + i, top + (i + 1) % 5, 0);
      builder.addEdge(top + i, 2 * i, 0);
      builder.addEdge(top + 5 + i, top + 5 + (i + 1) % 5, 0);
      builder.addEdge(top + 5 + i, top - 9 + 2 * i, 0);
    }
    return builder.build(false);
  }

  /** A random sequence of glycine, alanine, serine, valine, leucine, lysine and phenylalanine. */
  public static Graph peptide(int residues, Random random) {
    GraphBuilder builder = new GraphBuilder();
    int end = -1;
    for (int i = 0; i < residues; i++) {
      int alpha = attach(builder, attach(builder, end, NITROGEN, 0), CARBON, 0);
      end = attach(builder, alpha, CARBON, 0);
      attach(builder, end, OXYGEN, 1);
      addSideChain(builder, alpha, random.nextInt(7));
    }
    attach(builder, end, OXYGEN, 0);
    return builder.build(false);
  }

  private static void addSideChain(GraphBuilder builder, int alpha, int residue) {
    int tip = alpha;
    for (int i = new int[] {0, 1, 1, 1, 2, 4, 2}[residue]; i > 0; i--) {
      tip = attach(builder, tip, CARBON, 0);
    }
    if (residue == 2 || residue == 5) {
      attach(builder, tip, residue == 2 ? OXYGEN : NITROGEN, 0);
    } else if (residue == 3 || residue == 4) {
      attach(builder, tip, CARBON, 0);
      attach(builder, tip, CARBON, 0);
    } else if (residue == 6) {
      int last = tip;
      for (int i = 0; i < 5; i++) {
        last = attach(builder, last, CARBON, 2);
      }
      builder.addEdge(last, tip, 2);
    }
  }

  private static int attach(GraphBuilder builder, int to, int label, int edgeLabel) {
    int added = builder.addVertex(label);
    if (to >= 0) {
      builder.addEdge(to, added, edgeLabel);
    }
    return added;
  }

  /** Pairs up edge ends at random until the result is simple. */
  public static Graph regular(int size, int degree, Random random) {
    List<Integer> ends = new ArrayList<>();
    for (int end = 0; end < size * degree; end++) {
      ends.add(end / degree);
    }
    while (true) {
      Collections.shuffle(ends, random);
      GraphBuilder builder = vertices(size);
      for (int end = 0; end < ends.size(); end += 2) {
        builder.addEdge(ends.get(end), ends.get(end + 1), 0);
      }
      Graph graph = builder.build(false);
      if (graph.isSimple()) {
        return graph;
      }
    }
  }

  /** Uniformly random, with five vertex labels and two edge labels. */
  public static Graph labelled(int size, int edges, Random random) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < size; v++) {
      builder.addVertex(random.nextInt(5));
    }
    Set<Long> present = new HashSet<>();
    while (builder.edgeCount() < edges) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      if (u != v && present.add(pair(u, v))) {
        builder.addEdge(u, v, random.nextInt(2));
      }
    }
    return builder.build(false);
  }

  public static Graph copies(Graph graph, int count) {
    return union(Collections.nCopies(count, graph).toArray(Graph[]::new));
  }

  public static Graph union(Graph... parts) {
    GraphBuilder builder = new GraphBuilder();
    for (Graph part : parts) {
      int offset = builder.vertexCount();
      for (int v = 0; v < part.vertexCount(); v++) {
        builder.addVertex(part.vertexLabel(v));
      }
      for (int e = 0; e < part.edgeCount(); e++) {
        builder.addEdge(offset + part.source(e), offset + part.target(e), part.edgeLabel(e));
      }
    }
    return builder.build(parts[0].isDirected());
  }

  /**
   * A renumbered copy in which one end of some edges has moved, for two edits each. No label and no
   * count gives such edits away.
   */
  public static Graph rewired(Graph graph, int moves, Random random) {
    int[] target = new int[graph.edgeCount()];
    Set<Long> present = new HashSet<>();
    for (int e = 0; e < target.length; e++) {
      target[e] = graph.target(e);
      present.add(pair(graph.source(e), target[e]));
    }
    for (int tries = 0, done = 0; done < moves && tries < 100 && target.length > 0; tries++) {
      int e = random.nextInt(target.length);
      int to = random.nextInt(graph.vertexCount());
      if (to != graph.source(e) && present.add(pair(graph.source(e), to))) {
        target[e] = to;
        done++;
      }
    }
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      builder.addVertex(graph.vertexLabel(v));
    }
    for (int e = 0; e < target.length; e++) {
      builder.addEdge(graph.source(e), target[e], graph.edgeLabel(e));
    }
    return RandomGraphs.edited(builder.build(graph.isDirected()), 0, random);
  }

  private static long pair(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }

  private static GraphBuilder vertices(int count) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < count; v++) {
      builder.addVertex(CARBON);
    }
    return builder;
  }
}
