package io.gedjoin.spark.read;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.gedjoin.parse.Limits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers distinct labels in order. Each task sorts its own, so the driver only merges. It keeps
 * one more than the limit allows, and no further ones.
 */
@DefaultSerializer(JavaSerializer.class)
final class SortedLabels implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_WAITING = 1 << 20;

  private LabelList merged = LabelList.copyOf(List.of());
  private final ArrayList<String> waiting = new ArrayList<>();

  void add(List<String> labels) {
    waiting.addAll(labels);
    if (waiting.size() > MOST_WAITING) {
      merged();
    }
  }

  LabelList merged() {
    if (!waiting.isEmpty()) {
      waiting.addAll(merged);
      waiting.sort(null);
      List<String> distinct = new ArrayList<>();
      for (int at = 0; at < waiting.size() && distinct.size() <= Limits.DISTINCT_LABELS; at++) {
        if (at == 0 || !waiting.get(at).equals(waiting.get(at - 1))) {
          distinct.add(waiting.get(at));
        }
      }
      merged = LabelList.copyOf(distinct);
      waiting.clear();
    }
    return merged;
  }
}
