package io.gedjoin.format;

import java.io.Serializable;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/**
 * What was seen while reading. It grows with the files, not the records, and tasks' findings add
 * up.
 */
public final class Findings implements Serializable {
  private static final long serialVersionUID = 1;

  final TreeMap<Integer, FileFindings> files = new TreeMap<>();
  final LabelChoice vertexLabels = new LabelChoice("vertex");
  final LabelChoice edgeLabels = new LabelChoice("edge");

  /** The entry for the file at this place in the input. */
  public FileFindings file(int index, String name) {
    return files.computeIfAbsent(index, unused -> new FileFindings(index, name));
  }

  public void add(Findings other) {
    other.files.forEach((index, part) -> file(index, part.name).add(part));
    vertexLabels.add(other.vertexLabels);
    edgeLabels.add(other.edgeLabels);
  }

  public long graphs() {
    return sum(file -> file.graphs);
  }

  public long rejects() {
    return sum(file -> file.rejects);
  }

  public long edges() {
    return sum(file -> file.edges);
  }

  /** File, place and reason of the first reject in input order; empty without one. */
  public String firstReject() {
    return files.values().stream()
        .map(file -> file.firstReject)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  long sum(ToLongFunction<FileFindings> count) {
    return files.values().stream().mapToLong(count).sum();
  }
}
