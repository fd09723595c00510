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

  /**
   * A label's code if the list is sorted, or else perhaps -1. {@code Collections.binarySearch}
   * makes a string at each step, a tenth of all that a join of 200,000 labels allocates.
   */
  public int search(String label) {
    for (int low = 0, high = size() - 1; low <= high; ) {
      int middle = low + high >>> 1;
      int order = compare(middle, label);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  private int compare(int code, String label) {
    int from = starts[code];
    int length = starts[code + 1] - from;
    for (int at = 0; at < Math.min(length, label.length()); at++) {
      if (text.charAt(from + at) != label.charAt(at)) {
        return text.charAt(from + at) - label.charAt(at);
      }
    }
    return length - label.length();
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
