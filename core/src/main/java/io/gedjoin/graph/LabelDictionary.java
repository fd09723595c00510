package io.gedjoin.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives each label's text a code, counting from 0. Vertices and edges share it. It only grows,
 * because a new numbering would change the meaning of every encoded graph. Not thread-safe.
 */
public final class LabelDictionary {
  private final Object2IntOpenHashMap<String> codes = new Object2IntOpenHashMap<>();
  private final List<String> texts = new ArrayList<>();

  /** The dictionary that {@link #texts()} came from. */
  public static LabelDictionary of(List<String> texts) {
    LabelDictionary dictionary = new LabelDictionary();
    dictionary.codes.ensureCapacity(texts.size());
    texts.forEach(dictionary::code);
    return dictionary;
  }

  /** The label's code; a new label is added. */
  public int code(String text) {
    int code = codes.getOrDefault(text, -1);
    if (code < 0) {
      code = texts.size();
      codes.put(text, code);
      texts.add(text);
    }
    return code;
  }

  public String text(int code) {
    return texts.get(code);
  }

  public int size() {
    return texts.size();
  }

  /** All labels, in the order of their codes. */
  public List<String> texts() {
    return List.copyOf(texts);
  }
}
