package io.gedjoin.spark.read;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * An unmodifiable list of labels, held as one text. Every task gets all labels, and over 200,000
 * separate strings Java's serialization takes two seconds of a small job.
 */
@DefaultSerializer(JavaSerializer.class)
public final class LabelList extends AbstractList<String> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final String text;

  /** Per label, and one more: where it begins. */
  private final int[] starts;

  private LabelList(List<String> labels) {
    text = String.join("", labels);
    starts = new int[labels.size() + 1];
    int code = 0;
    for (String label : labels) {
      starts[code + 1] = starts[code] + label.length();
      code++;
    }
  }

  public static LabelList copyOf(List<String> labels) {
    return labels instanceof LabelList list ? list : new LabelList(labels);
  }

  @Override
  public String get(int code) {
    return text.substring(starts[code], starts[code + 1]);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
