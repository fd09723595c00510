package io.gedjoin.spark.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gedjoin.chem.Molecule;
import io.gedjoin.chem.SmilesGraphs;
import io.gedjoin.draw.PairDrawing;
import io.gedjoin.format.GraphRecord;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.parse.ParseOptions;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.RecordBatch;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The few records of one input that the page shows, with their SMILES and their kept cells. */
record DrawnRecords(Map<String, GraphRecord> byId, LabelDictionary labels, ParseOptions options) {
  /**
   * Takes one pass over the input's ids.
   *
   * @param labels gains the labels of the records
   */
  static DrawnRecords fetch(
      @Nullable Input input, Collection<String> ids, LabelDictionary labels, ParseOptions options) {
    Map<String, GraphRecord> byId = new HashMap<>();
    if (input != null && !ids.isEmpty()) {
      Set<String> wanted = Set.copyOf(ids);
      for (RecordBatch batch :
          input
              .batches()
              .filter(each -> holdsAny(each, wanted))
              .map(each -> only(each, wanted))
              .collect()) {
        batch.records(labels).forEach(record -> byId.put(record.id(), record));
      }
    }
    return new DrawnRecords(byId, labels, options);
  }

  /** As the reading options leave it. Null if there is no SMILES, or it is too large to draw. */
  @Nullable Molecule molecule(String id) {
    GraphRecord record = byId.get(id);
    if (record == null || record.smiles().isEmpty()) {
      return null;
    }
    Molecule molecule = new SmilesGraphs(options).molecule(record.smiles());
    return molecule.atoms <= PairDrawing.MOST_VERTICES ? molecule : null;
  }

  /** Empty if the record is not here, or is too large. */
  String svg(String id) {
    Molecule molecule = molecule(id);
    if (molecule != null) {
      return PairDrawing.single(molecule);
    }
    GraphRecord record = byId.get(id);
    return record != null && PairDrawing.fits(record.graph())
        ? PairDrawing.single(record.graph(), labels.texts())
        : "";
  }

  private static boolean holdsAny(RecordBatch batch, Set<String> ids) {
    for (ByteReader in = new ByteReader(batch.ids()); in.hasMore(); ) {
      if (ids.contains(new String(in.readBytes(), UTF_8))) {
        return true;
      }
    }
    return false;
  }

  private static RecordBatch only(RecordBatch batch, Set<String> ids) {
    RecordBatch.Builder few = new RecordBatch.Builder();
    batch.records().stream().filter(record -> ids.contains(record.id())).forEach(few::add);
    return few.build(batch.labels());
  }
}
