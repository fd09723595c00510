package io.gedjoin.spark.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelListTest {
  @Test
  void findsEachLabelInTheOrderOfStrings() {
    List<String> sorted =
        Stream.of("", "a", "ab", "abc", "b", "B", "é", "𝛼", "ﬁ").sorted().toList();
    LabelList labels = LabelList.copyOf(sorted);
    for (int code = 0; code < sorted.size(); code++) {
      assertEquals(code, labels.search(sorted.get(code)));
    }
    // The second is where two labels meet in the list's one text.
    assertEquals(List.of(-1, -1, -1), Stream.of("A", "aab", "z").map(labels::search).toList());
  }
}
