package io.gedjoin.spark.plan;

import io.gedjoin.edit.Costs;
import io.gedjoin.graph.ByteReader;
import io.gedjoin.graph.Graph;
import io.gedjoin.graph.GraphCodec;
import io.gedjoin.graph.LabelDictionary;
import io.gedjoin.join.JoinSettings;
import io.gedjoin.spark.read.Input;
import io.gedjoin.spark.read.LabelList;
import io.gedjoin.spark.read.RecordBatch;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * The label codes that all blocks of a join share. Labels that may change for free are dropped.
 *
 * @param labels in the order of their codes: sorted, so that codes do not depend on how the input
 *     was split, or else as a store has them
 */
public record Encoding(List<String> labels, boolean dropVertexLabels, boolean dropEdgeLabels)
    implements Serializable {

  public Encoding {
    labels = LabelList.copyOf(labels);
  }

  public static Encoding of(List<Input> inputs, Costs costs) {
    return new Encoding(
        inputs.size() == 1
            ? inputs.get(0).labels()
            : inputs.stream()
                .flatMap(input -> input.labels().stream())
                .distinct()
                .sorted()
                .toList(),
        costs.vertexRelabel() == 0 && !costs.dependOnLabels(),
        costs.edgeRelabel() == 0 && !costs.dependOnLabels());
  }

  /**
   * The settings for graphs in this encoding. No distance differs. Where labels were dropped, the
   * screens can count on every damage having a price.
   */
  public JoinSettings adapt(JoinSettings settings) {
    Costs costs = settings.costs();
    return settings.with(
        costs.dependOnLabels()
            ? costs.forLabels(labels)
            : new Costs(
                dropVertexLabels
                    ? costs.vertexDelete() + costs.vertexInsert()
                    : costs.vertexRelabel(),
                costs.vertexDelete(),
                costs.vertexInsert(),
                dropEdgeLabels ? costs.edgeDelete() + costs.edgeInsert() : costs.edgeRelabel(),
                costs.edgeDelete(),
                costs.edgeInsert()));
  }

  /** Reads the next graph of a batch, with the shared codes. */
  public Function<ByteReader, Graph> decoder(RecordBatch batch) {
    Codes codes = new Codes(LabelList.copyOf(labels), batch.labels());
    return in -> {
      Graph graph = GraphCodec.read(in, codes);
      return dropVertexLabels || dropEdgeLabels
          ? graph.relabeled(
              label -> dropVertexLabels ? 0 : label, label -> dropEdgeLabels ? 0 : label)
          : graph;
    };
  }

  /** From a batch's codes to the shared ones. A sample asks for few, so each is found on demand. */
  private static final class Codes implements IntUnaryOperator {
    private final LabelList shared;
    private final List<String> own;
    private final int[] codes;

    Codes(LabelList shared, List<String> own) {
      this.shared = shared;
      this.own = own;
      codes = new int[own.size()];
      Arrays.fill(codes, -1);
    }

    @Override
    public int applyAsInt(int code) {
      if (codes[code] < 0) {
        find(code);
      }
      return codes[code];
    }

    private void find(int code) {
      codes[code] = shared.search(own.get(code));
      // A hit is right in any order; a miss shows that these are a store's labels.
      if (codes[code] < 0) {
        LabelDictionary dictionary = LabelDictionary.of(shared);
        Arrays.setAll(codes, each -> dictionary.code(own.get(each)));
      }
    }
  }
}
