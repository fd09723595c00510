package io.gedjoin.solve.auto;

import static io.gedjoin.solve.pair.EncodedPair.NONE;
import static io.gedjoin.solve.pair.PricedMapping.FREE;

import io.gedjoin.solve.pair.Adjacency;
import io.gedjoin.solve.pair.BranchMatrix;
import io.gedjoin.solve.pair.EncodedPair;
import io.gedjoin.solve.pair.PricedMapping;

/**
 * What is left of a pair at one node, in flat lists. A <em>cell</em> is a free source vertex with a
 * spare target vertex that is not excluded for it. A <em>match</em> of a cell is a link at the one
 * with a link at the other, whose far ends form a cell too; that cell lists the same match from its
 * side. A <em>port</em> is one link of one cell, and a mapping uses at most one match at each port.
 * Ports keep their numbers from node to node.
 */
final class OpenCells {
  /** A match is stored as these four ports. */
  static final int SOURCE_PORT = 0;

  static final int TARGET_PORT = 1;
  static final int FAR_SOURCE_PORT = 2;
  static final int FAR_TARGET_PORT = 3;
  static final int PORTS = 4;

  /** The ports of one side that have a match, cell by cell. */
  static final class UsedPorts {
    /** Per cell, and one more: where its ports begin in the list. */
    final int[] first;

    final int[] port;
    final int[] cell;
    int count;

    UsedPorts(int cells, int ports) {
      first = new int[cells + 1];
      port = new int[ports];
      cell = new int[ports];
    }

    void add(int newPort, int itsCell) {
      port[count] = newPort;
      cell[count++] = itsCell;
    }
  }

  final int portCount;

  /** Per row: its first cell. */
  final int[] firstCell;

  /** Per cell: its target vertex, what it saves without its matches, and its first match. */
  final int[] vertex;

  final long[] cellSaving;
  final int[] firstMatch;

  /** By {@link #SOURCE_PORT} and {@link #TARGET_PORT}. */
  final UsedPorts[] sides;

  final int[] matchPorts;
  final long[] matchSaving;

  /** How many cells have a match. */
  int matchedCount;

  private final EncodedPair pair;
  private final int[] sourceReverse;
  private final int[] targetReverse;
  private final boolean[] used;

  OpenCells(EncodedPair pair) {
    this.pair = pair;
    Adjacency source = pair.source;
    Adjacency target = pair.target;
    int cells = source.size() * target.size();
    portCount = source.linkCount() * target.size() + target.linkCount() * source.size();
    firstCell = new int[source.size() + 1];
    vertex = new int[cells];
    cellSaving = new long[cells];
    firstMatch = new int[cells + 1];
    sides =
        new UsedPorts[] {
          new UsedPorts(cells, source.linkCount() * target.size()),
          new UsedPorts(cells, target.linkCount() * source.size())
        };
    matchSaving = new long[source.linkCount() * target.linkCount()];
    matchPorts = new int[PORTS * matchSaving.length];
    sourceReverse = reverses(source);
    targetReverse = reverses(target);
    used = new boolean[target.linkCount()];
  }

  /** Returns the work that it took. */
  long list(PricedMapping mapping, BranchMatrix branches, Exclusions exclusions) {
    sides[SOURCE_PORT].count = 0;
    sides[TARGET_PORT].count = 0;
    matchedCount = 0;
    int cell = 0;
    for (int row = 0; row < branches.rows(); row++) {
      int u = branches.rowVertex[row];
      for (int column = 0; column < branches.columns(); column++) {
        int v = branches.columnVertex[column];
        if (!exclusions.contains(u, v)) {
          listCell(cell++, u, v, mapping, exclusions);
        }
      }
      firstCell[row + 1] = cell;
    }
    return 16L * cell + 4L * firstMatch[cell];
  }

  private void listCell(int cell, int u, int v, PricedMapping mapping, Exclusions exclusions) {
    Adjacency source = pair.source;
    Adjacency target = pair.target;
    long saving = pair.vertexSaving(u, v);
    int match = firstMatch[cell];
    for (int a = source.first()[u]; a < source.first()[u + 1]; a++) {
      int farU = source.neighbor()[a];
      int image = mapping.image[farU];
      int before = match;
      for (int b = target.first()[v]; b < target.first()[v + 1]; b++) {
        int farV = target.neighbor()[b];
        if (image == farV) {
          saving += pair.linkSaving(source.bundle()[a], target.bundle()[b]);
        } else if (image == FREE
            && mapping.owner[farV] == NONE
            && !exclusions.contains(farU, farV)) {
          matchPorts[PORTS * match + SOURCE_PORT] = sourcePort(a, v);
          matchPorts[PORTS * match + TARGET_PORT] = targetPort(u, b);
          matchPorts[PORTS * match + FAR_SOURCE_PORT] = sourcePort(sourceReverse[a], farV);
          matchPorts[PORTS * match + FAR_TARGET_PORT] = targetPort(farU, targetReverse[b]);
          matchSaving[match++] = pair.linkSaving(source.bundle()[a], target.bundle()[b]);
          used[b] = true;
        }
      }
      if (match > before) {
        sides[SOURCE_PORT].add(sourcePort(a, v), cell);
      }
    }
    for (int b = target.first()[v]; b < target.first()[v + 1]; b++) {
      if (used[b]) {
        sides[TARGET_PORT].add(targetPort(u, b), cell);
        used[b] = false;
      }
    }
    for (UsedPorts side : sides) {
      side.first[cell + 1] = side.count;
    }
    matchedCount += match > firstMatch[cell] ? 1 : 0;
    firstMatch[cell + 1] = match;
    vertex[cell] = v;
    cellSaving[cell] = saving;
  }

  private int sourcePort(int link, int v) {
    return link * pair.target.size() + v;
  }

  private int targetPort(int u, int link) {
    return pair.source.linkCount() * pair.target.size() + u * pair.target.linkCount() + link;
  }

  private static int[] reverses(Adjacency links) {
    int[] reverse = new int[links.linkCount()];
    for (int v = 0; v < links.size(); v++) {
      for (int link = links.first()[v]; link < links.first()[v + 1]; link++) {
        reverse[link] = links.link(links.neighbor()[link], v);
      }
    }
    return reverse;
  }
}
