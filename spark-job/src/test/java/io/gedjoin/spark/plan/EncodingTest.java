package io.gedjoin.spark.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gedjoin.spark.resume.Serialized;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EncodingTest {
  @Test
  void travelsWithEveryLabelInItsPlace() throws IOException {
    for (Encoding encoding :
        List.of(
            new Encoding(List.of(), true, false),
            new Encoding(List.of("", "C", "\0", "α-🧪", "x".repeat(70_000), "Cl"), false, true))) {
      assertEquals(encoding, Serialized.fromBytes(Serialized.toBytes(encoding), Encoding.class));
    }
  }
}
