package io.gedjoin.spark.read;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.format.InputFindings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * What the driver learns from the tasks that read. Adding another changes it in place.
 *
 * @param idHashes the hashes of the ids, from the tasks that have few, which spares a small input a
 *     second job
 */
@DefaultSerializer(JavaSerializer.class)
record Tally(JavaSerialized<InputFindings> findings, SortedLabels labels, List<long[]> idHashes)
    implements Serializable {
  static Tally of(Iterator<Parsed> partition, long mostHashes) {
    Tally tally =
        new Tally(new JavaSerialized<>(new InputFindings()), new SortedLabels(), new ArrayList<>());
    long graphs = 0;
    while (partition.hasNext()) {
      Parsed parsed = partition.next();
      tally.labels.add(parsed.batch().labels());
      graphs += parsed.batch().count();
      if (graphs <= mostHashes) {
        tally.idHashes.add(DuplicateIds.hashes(parsed.batch()));
      } else {
        tally.idHashes.clear();
      }
      if (parsed.findings() != null) {
        tally.findings.value.add(parsed.findings().value);
      }
    }
    tally.labels.merged();
    return tally;
  }

  Tally plus(Tally other) {
    findings.value.add(other.findings.value);
    labels.add(other.labels.merged());
    idHashes.addAll(other.idHashes);
    return this;
  }

  boolean hasAllHashes() {
    return idHashes.stream().mapToLong(hashes -> hashes.length).sum() == findings.value.graphs();
  }
}
